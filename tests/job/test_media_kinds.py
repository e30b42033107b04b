import pytest

from bushwright.job.media import find_medium


@pytest.mark.parametrize(
    ("text", "liquid", "oily"),
    [
        ("hydraulic oil", True, True),
        ("diesel", True, True),
        ("Whale Oil", True, True),
        ("grease", False, True),
        ("Vaseline", False, True),
        ("oil of vitriol", True, False),
        ("toluene", True, False),
        ("boiler slurry", True, False),
        ("chlorine in water", True, False),
        ("chlorine", False, False),
        ("air", False, False),
    ],
)
def test_which_media_are_liquids_and_oils(text, liquid, oily):
    medium = find_medium(text)
    assert (medium.liquid, medium.oily) == (liquid, oily)
