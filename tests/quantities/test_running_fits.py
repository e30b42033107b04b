"""The table of ANSI B4.1 fits, against its own identities: a mistyped cell breaks one of them."""

from collections import defaultdict
from itertools import pairwise

import pytest

from bushwright.quantities.running_fits import NAMES, rows_of


@pytest.mark.parametrize("name", NAMES)
def test_the_sizes_join_up_and_nothing_shrinks_with_size(name):
    rows = rows_of(name)
    assert (rows[0].over, rows[-1].up_to, len(rows)) == (0, 19.69, 13)
    for small, large in pairwise(rows):
        assert small.up_to == large.over
        assert small.hole_upper <= large.hole_upper
        assert large.shaft_lower <= small.shaft_lower < small.shaft_upper < 0
        assert large.shaft_upper <= small.shaft_upper


def test_a_grade_or_a_letter_has_one_figure_in_every_class():
    figures = defaultdict(set)
    for row in (row for name in NAMES for row in rows_of(name)):
        shaft_class = row.shaft_class or "?10"
        figures[row.hole_class[1:], row.up_to].add(row.hole_upper)
        figures[shaft_class[1:], row.up_to].add(round(row.shaft_upper - row.shaft_lower, 6))
        figures[shaft_class[0], row.up_to].add(row.shaft_upper)
    # Machinery's Handbook (31st edition, table 8b) prints RC9's shaft to 0.24 in as −4.5/−6.0, finer than its grade.
    assert {key: found for key, found in figures.items() if len(found) > 1} == {("10", 0.24): {1.5, 1.8}}


def test_each_class_is_looser_than_the_one_before():
    for tighter, looser in pairwise(NAMES):
        for one, other in zip(rows_of(tighter), rows_of(looser), strict=True):
            assert one.hole_upper - one.shaft_lower < other.hole_upper - other.shaft_lower
