"""The order in which bearings are proposed."""

from collections import Counter
from collections.abc import Collection

from bushwright.engine.proposing.search import Found
from bushwright.materials.grade import Grade

# A bearing that needs more than this many times the smallest shaft that works is no good choice.
_LARGEST_SHAFT = 2.0


def family_of(grade: Grade) -> tuple[str, str]:
    return grade.method, "metal" if grade.kind == "hard" else grade.kind


def in_order(found: Collection[Found], application: str) -> list[Found]:
    """The best of each family, and then the second best of each. A material that is ill suited comes last."""

    def merit(each: Found) -> tuple[bool, float]:
        grade, (is_caution, cost) = each.material.grade, each.rank
        return is_caution, cost + (0 if application in grade.usual_for else 0.5 if grade.common else 1.2)

    shafts = [each.option.sizes["shaft"].nominal if "shaft" in each.option.sizes else 0.0 for each in found]
    sensible = [each for each, shaft in zip(found, shafts, strict=True) if shaft <= _LARGEST_SHAFT * min(shafts)]
    seen: Counter[tuple[str, str]] = Counter()
    places = []
    for each in sorted(sensible, key=merit):
        seen[family := family_of(each.material.grade)] += 1
        places.append(((each.is_ill_suited, seen[family]), each))
    return [each for _, each in sorted(places, key=lambda place: place[0])]
