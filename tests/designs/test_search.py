import random

from tests.support.designs import OWNER, STRANGER, save

FOUND = {
    "": "DCBA",
    "p-101": "A",
    "STRASSE": "B",
    "øresund": "B",
    "dam gate": "A",
    "dam rudder": "",
    "vesconite": "C",
    "150": "DA",
    "50": "B",
    "Ø150,0mm": "DA",
    "150x175x100": "A",
    "150 × 175 mm": "DA",
    "60.25": "B",
    "175 H7": "DA",
    '1-1/2"': "C",
    "38.1": "C",
    "1.5": "C",
    "%": "D",
    "_": "",
    "\x00": "DCBA",
}


def test_search_by_tag_project_customer_material_and_size(designs):
    saved = [
        save(designs, project="Dam gate"),
        save(designs, tag="Rudder", customer="Øresund Straße", shaft="50", housing="60.00; 60.25"),
        save(designs, tag="", material="vesconite", units="imperial", shaft='1-1/2"', housing="2", length="3"),
        save(designs, tag="9% more", length="80"),
    ]
    save(designs, STRANGER, project="Dam gate")
    letters = {each.id: letter for each, letter in zip(saved, "ABCD", strict=True)}
    assert {query: "".join(letters[row.id] for row in designs.search(OWNER, query, 10)) for query in FOUND} == FOUND
    assert designs.search(OWNER, "", 1, offset=1)[0].size == "1.5 × 2 × 3 in"


SPELLINGS = {
    **dict.fromkeys(("1-1/2", "1½", "1 ½", "1 1/2", "1.5", "1,5", '1.5"', "1.5 in", "1.1/2", "38.1", "38,1mm"), "DCBA"),
    **dict.fromkeys(("40h7", "40 h7", "Ø40h7", "40H7"), "E"),
    "40f7": "F",
    "40": "GFE",
    "50.21": "G",
    "40.35": "G",
    "1/2": "",
    "1½ x 2": "A",
    "40mmx48mm": "FE",
    **dict.fromkeys(("o'brien", "O’Brien", "obrien"), "BA"),
    **dict.fromkeys(("lodz", "Łódź", "alesund"), "C"),
    "50": "",
    "250": "F",
    "oiles 25": "",
    "4711": "E",
    "p-47": "E",
    "flanged": "D",
}


def test_a_size_or_a_name_is_found_however_either_was_typed(designs):
    inches, metric = {"units": "imperial", "length": "3"}, {"housing": "48 H7", "length": "30"}
    flange = {"material": "vesconite", "shape": "flanged", "flange_diameter": "60", "flange_thickness": "4"}
    saved = [
        save(designs, **inches, shaft="1½", housing="2", customer="O’Brien"),
        save(designs, **inches, shaft="1.500", housing="1.75", customer="O'Brien"),
        save(designs, **metric, shaft='1-1/2"', customer="Łódź and Ålesund"),
        save(designs, **metric, **flange, shaft="38.1"),
        save(designs, **metric, shaft="40", tag="P-4711"),
        save(designs, **metric, shaft="40 f7", material="oiles-250"),
        save(designs, shaft="40 g6", housing="", length="30", bush_od="50.21", bush_id="40.35"),
    ]
    letters = {each.id: letter for each, letter in zip(saved, "ABCDEFG", strict=True)}
    found = {query: "".join(letters[row.id] for row in designs.search(OWNER, query, 10)) for query in SPELLINGS}
    assert found == SPELLINGS


def test_the_longest_titles_can_be_saved_and_found(designs):
    seeded = random.Random(1)
    names = ("tag", "project", "customer", "drawing_number", "reference_number")
    titles = {name: "".join(chr(seeded.randrange(0x20000, 0x2A000)) for _ in range(2000)) for name in names}
    save(designs, **titles)
    [found] = designs.search(OWNER, titles["tag"][:5], 10)
    assert found.customer == titles["customer"]
