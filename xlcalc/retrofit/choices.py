"""What a proposal may choose, and which sets of choices can be built.

A *choice* is one work, or the works that go together. A *plan* is a mask over the choices.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlcalc.core.table import Array, first_by, locate, pick


@dataclass(frozen=True)
class Choices:
    # For each work:
    choice: Array
    slot: Array  # no two works of a plan share one
    needs: Array  # a slot that a bearing work must fill; −1 for none, −2 if none can
    bears: Array
    # For each choice:
    cost: Array
    floor: Array
    family: Array  # the same for one intervention with one detail
    place: Array  # the same for the families that compete for slots
    urgent: Array  # whether it mends a column that fails in shear, on a storey that does not pass

    def __len__(self) -> int:
        return len(self.cost)

    def nothing(self) -> Array:
        return np.zeros(len(self), dtype=bool)

    def without(self, plan: Array, dropped: Array) -> Array:
        """The plan less these choices, and less whatever rested on them."""
        plan = plan.copy()
        plan[dropped] = False
        while (loose := self._loose(plan)).any():
            plan[self.choice[loose]] = False
        return plan

    def including(self, plan: Array, added: Array) -> Array:
        """The plan with these choices and whatever they rest on, in place of their rivals."""
        plan = plan.copy()
        while len(added):
            new = np.isin(self.choice, added)
            plan[self.choice[np.isin(self.slot, self.slot[new])]] = False
            plan[added] = True
            added = np.unique(self._support[new & self._loose(plan) & (self._support >= 0)])
        # The added choices may be rivals of one another.
        on = np.flatnonzero(plan[self.choice])
        later = np.delete(on, np.unique(self.slot[on], return_index=True)[1])
        return self.without(plan, self.choice[later])

    def cheaper_rivals(self, choice: int) -> Array:
        rivals = np.unique(self.choice[np.isin(self.slot, self.slot[self.choice == choice])])
        rivals = rivals[self.cost[rivals] < self.cost[choice]]
        return rivals[np.argsort(self.cost[rivals], kind="stable")]

    def _loose(self, plan: Array) -> Array:
        on = plan[self.choice]
        return on & (self.needs != -1) & ~np.isin(self.needs, self.slot[on & self.bears])

    @cached_property
    def _support(self) -> Array:
        """For each work, the choice to put under it: of its own family, or else the cheapest."""
        slot, family = np.where(self.bears, self.slot, -3), self.family[self.choice]
        own = locate([slot, family], [self.needs, family])
        slots, group = np.unique(slot, return_inverse=True)
        cheapest = first_by(group, self.cost[self.choice], len(slots))
        other = pick(cheapest, locate([slots], [self.needs]), -1)
        return pick(self.choice, np.where(own >= 0, own, other), -1)
