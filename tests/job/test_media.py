from dataclasses import replace

import pytest

from bushwright.job.media import MEDIA, aliases, find_medium, suggest


@pytest.mark.parametrize(
    ("text", "name", "watery"),
    [
        ("Seawater", "sea water", True),
        ("caustic soda", "sodium hydroxide", True),
        ("Sulfuric Acid", "sulphuric acid", True),
        ("H₂SO₄", "sulphuric acid", True),
        ("H2S", "hydrogen sulphide", False),
        ("gasoline", "petrol", False),
        ("Diesel fuel", "diesel", False),
        ("ethanol", "ethanol", False),
        ("aqueous ethanol", "ethanol", True),
        ("dilute HCl", "hydrochloric acid", True),
    ],
)
def test_common_names(text, name, watery):
    medium = find_medium(text)
    assert (medium.name, medium.watery, medium.known) == (name, watery, True)


def test_every_name_leads_to_its_own_medium():
    for name, medium in MEDIA.items():
        assert {replace(find_medium(text), variety="") for text in (name, *aliases(name))} == {medium}


@pytest.mark.parametrize("text", ["sodium chlorite", "sulphurous acid", "H2", "???"])
def test_a_near_name_is_never_taken_for_a_known_one(text):
    assert (find_medium(text).name, find_medium(text).known) == (text, False)


def test_suggestions():
    assert suggest("deisel")[0] == "diesel"
    assert "sea water" in suggest("warm sea water")
    assert suggest("zz") == []
