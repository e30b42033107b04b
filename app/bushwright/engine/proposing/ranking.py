"""The order in which bearings are proposed."""

from collections import Counter
from collections.abc import Iterable

from bushwright.engine.proposing.search import Found
from bushwright.materials.grade import Grade


def family_of(grade: Grade) -> tuple[str, str]:
    return grade.method, "metal" if grade.kind == "hard" else grade.kind


def in_order(found: Iterable[Found], application: str) -> list[Found]:
    """The best of each family, and then the second best of each."""

    def merit(each: Found) -> tuple[bool, float]:
        grade, (is_caution, cost) = each.material.grade, each.rank
        return is_caution, cost + (0 if application in grade.usual_for else 0.5 if grade.common else 1.2)

    seen: Counter[tuple[str, str]] = Counter()
    places = []
    for each in sorted(found, key=merit):
        seen[family := family_of(each.material.grade)] += 1
        places.append((seen[family], each))
    return [each for _, each in sorted(places, key=lambda place: place[0])]
