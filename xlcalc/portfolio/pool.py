"""Runs jobs on this machine's cores or on a Dask cluster, a few at a time so memory stays flat."""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from typing import Any, Generic, Self, TypeVar

from xlcalc.core.messages import Problem

J = TypeVar("J")
R = TypeVar("R")

_JOBS_PER_CORE = 4


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


class Pool(Generic[J, R]):
    def __init__(self, work: Callable[[J], R], scheduler: str | None = None) -> None:
        self._work, self._scheduler = work, scheduler
        self._again: deque[J] = deque()
        self._client: Any = None
        self._death: type[BaseException] = BrokenProcessPool

    def __enter__(self) -> Self:
        self._executor = self._on_cluster() if self._scheduler else self._local()
        return self

    def __exit__(self, *_: object) -> None:
        if self._client is None:
            self._executor.shutdown(cancel_futures=True)
        else:
            self._client.close()

    def _local(self) -> Executor:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self._cores = min(cores or 1, 61)  # the most that Windows allows
        return ProcessPoolExecutor(self._cores, initializer=_leave_interrupts_to_the_parent)

    def _on_cluster(self) -> Executor:
        try:
            import distributed
        except ImportError:
            raise Problem("dask_missing") from None
        try:
            self._client = distributed.Client(self._scheduler, timeout=15, set_as_default=False)
        except (OSError, ValueError):
            raise Problem("scheduler_unreachable", address=self._scheduler) from None
        self._cores = max(2, sum(self._client.nthreads().values()))
        # Dask sends the jobs of a dead worker elsewhere, and gives up on one that kills several.
        self._death = distributed.KilledWorker
        return self._client.get_executor(pure=False)

    def add(self, job: J) -> None:
        """Queue one more job during `map`."""
        self._again.append(job)

    def map(self, jobs: Iterator[J]) -> Iterator[tuple[J, R | None]]:
        """Each job with its reply as it ends, or with None if it kills whatever runs it."""
        running: dict[Future[R], J] = {}
        while True:
            while len(running) < _JOBS_PER_CORE * self._cores:
                job = self._again.popleft() if self._again else next(jobs, None)
                if job is None:
                    break
                running[self._submit(job)] = job
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                job = running.pop(future)
                try:
                    reply: R | None = future.result()
                except self._death:
                    reply = self._alone(job) if self._client is None else None
                yield job, reply

    def _submit(self, job: J) -> Future[R]:
        try:
            return self._executor.submit(self._work, job)
        except BrokenProcessPool:
            self._executor = self._local()
            return self._executor.submit(self._work, job)

    def _alone(self, job: J) -> R | None:
        """A local death fails every job in hand. Trying each alone tells which one was to blame."""
        with ProcessPoolExecutor(1, initializer=_leave_interrupts_to_the_parent) as executor:
            try:
                return executor.submit(self._work, job).result()
            except BrokenProcessPool:
                return None
