import math

import pytest

from bushwright.physics.roots import find_root


@pytest.mark.parametrize(
    ("f", "low", "high", "root"),
    [
        (lambda x: x * x - 2, 0, 2, math.sqrt(2)),
        (lambda x: 2 - x * x, 2, 0, math.sqrt(2)),
        (lambda x: math.exp(x) - 10, -50, 50, math.log(10)),
        (lambda x: (x - 1) ** 9, -3, 10, 1),
        (lambda x: -1 if x < 0.3 else 1e9, 0, 1, 0.3),
        (lambda x: -1 if x < 0.3 else math.inf, 0, 1, 0.3),
        (lambda x: x, 0, 1, 0),
        (lambda x: x - 1, 0, 1, 1),
    ],
)
def test_the_root_is_within_the_tolerance(f, low, high, root):
    assert find_root(f, low, high, 1e-9) == pytest.approx(root, abs=1e-9)


def test_a_smooth_function_takes_few_steps():
    tried = []
    find_root(lambda x: tried.append(x) or math.cos(x) - x, 0, 1, 1e-9)
    assert len(tried) <= 10


def test_a_bracket_without_a_root_is_refused():
    with pytest.raises(ValueError, match="does not change sign"):
        find_root(lambda x: x * x + 1, -1, 1, 1e-6)
