"""The project that keeps a saved pair together."""

from collections.abc import Mapping
from itertools import chain, count

from bushwright.quantities.display import Display
from bushwright.service.designs.saved import Designs
from bushwright.service.shafts.design import design_pair
from bushwright.sheet.document import Sheet
from bushwright.sheet.pair import BearingPair

_MOST_SEARCHED = 1000


def with_project(pair: BearingPair, designs: Designs, key: str) -> BearingPair:
    """Named by its sizes, and numbered if another pair has that name. So a save that is repeated gets the same one."""
    if "project" in pair.typed:
        return pair
    show, kind = Display(pair.units), pair.title.partition(" ")[0]
    shaft, span = float(pair.bearings[0].inputs["shaft"].value), pair.values["span"].value
    plain = f"{kind}, Ø{show.roughly(shaft)}, span {show.roughly(span)}"
    rows, ours = designs.search(key, plain, _MOST_SEARCHED), [_job(each) for each in pair.bearings]

    def is_free(name: str) -> bool:
        return all(_job(designs.open(row.id, 1).sheet) in ours for row in rows if row.project == name)

    names = chain([plain], (f"{plain} ({number})" for number in count(2)))
    return design_pair({**pair.typed, "project": next(filter(is_free, names))})


def _job(sheet: Sheet) -> Mapping[str, object]:
    return {**sheet.typed, "material": sheet.material, "project": ""}
