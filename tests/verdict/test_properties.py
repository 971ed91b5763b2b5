"""Nothing that is left open, nor anything cut out or built in, makes a building safe."""

import pytest

from tests.verdict.doubts import DOUBTS, evaluations, improves
from xlcalc.verdict.study import verdict_of

pytestmark = pytest.mark.trials


@pytest.mark.parametrize(
    "seed", [*range(3), *(pytest.param(n, marks=pytest.mark.slow) for n in range(3, 20))]
)
@pytest.mark.parametrize("doubt", DOUBTS)
def test_uncertain_never_turns_into_safe(doubt, seed):
    first, second = evaluations(doubt, seed)
    assert verdict_of(first) == "uncertain"
    assert not improves(first, second)
