"""A material is data: one block in a file adds it everywhere."""

import httpx
import pytest

from bushwright.materials.loading import MaterialFileError, load_grades
from bushwright.methods.registry import MATERIALS
from tests.support.server import Server

PEEK = """
[peek]
name = "Our PEEK"
kind = "plastic"
aliases = ["Shop grade 7"]
figures.modulus = { value = 4000, source = "Supplier's sheet 12" }
figures.expansion = { value = 50e-6, source = "Supplier's sheet 12" }
figures.p_limit = { value = 20, source = "Supplier's sheet 12" }
figures.v_limit = { value = 1, source = "Supplier's sheet 12" }
figures.pv_limit = { value = 0.3, source = "Supplier's sheet 12" }
figures.temp_limit_max = { value = 240, source = "Supplier's sheet 12" }
chemicals.diesel = { rating = "resistant", source = "Supplier's sheet 12" }
"""
JOB = {"shaft": 40, "housing": 50, "length": 50, "load": 2000, "rpm": 20, "medium": "diesel"}


def load(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "ours.toml").write_text(text, encoding=encoding)
    return load_grades([path], ("machined",), {"vesconite": MATERIALS["vesconite"].grade})


def test_one_block_adds_a_plastic_to_the_form_the_comparison_and_the_api(tmp_path):
    (tmp_path / "ours.toml").write_text(PEEK, encoding="utf-8")
    server = Server(tmp_path)
    server.environment["BUSHWRIGHT_MATERIALS"] = str(tmp_path)
    server.start()
    try:
        with httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client:
            sheet = client.post("/api/v1/calculate", json=JOB | {"material": "shop grade 7"}).json()
            assert (sheet["material"], sheet["verdict"]) == ("peek", "pass")
            assert {check["key"]: check.get("limit") for check in sheet["checks"]}["pv"] == 0.3
            assert "peek" in [each["material"] for each in client.post("/api/v1/compare", json=JOB).json()["results"]]
            assert "peek" in [each["key"] for each in client.get("/api/v1/materials").json()["materials"]]
            for page in ("/", "/calculators/peek", "/compare"):
                assert "Our PEEK" in client.get(page, params=JOB if page != "/" else None).text, page
    finally:
        server.stop()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_notepad_is_read(tmp_path, encoding):
    assert load(tmp_path, PEEK.replace("\n", "\r\n").replace("\r\r", "\r"), encoding)["peek"]["modulus"].value == 4000


@pytest.mark.parametrize(
    ("good", "bad", "key", "cause"),
    [
        ("value = 4000", "value = 4", "peek.figures.modulus", "not plausible"),
        ("value = 50e-6", "value = 50", "peek.figures.expansion", "not plausible"),
        ("value = 4000", 'value = "4 GPa"', "peek.figures.modulus.value", "valid number"),
        ("value = 4000", 'value = 4000, unit = "psi"', "peek.figures.modulus", "in MPa"),
        ("figures.modulus", "figures.modulous", "peek.figures.modulous", "Did you mean modulus"),
        (', source = "Supplier\'s sheet 12" }\nfigures.v', " }\nfigures.v", "peek.figures.p_limit.source", "required"),
        ('"plastic"', '"wood"', "peek.kind", "'plastic'"),
        ("aliases", "nicknames", "peek.nicknames", "not permitted"),
        ("chemicals.diesel", "chemicals.dsl", "peek.chemicals.dsl", "no such medium"),
        ('kind = "plastic"', 'kind = "plastic"\nmethod = "ggb"', "peek.method", "machined"),
        ("[peek]", '["Our PEEK"]', "Our PEEK", "small letters"),
        ("[peek]", "[vesconite]", "vesconite.name", "only figures"),
        ("[peek]", "", "name", "must be a table"),
        ("[peek]", "[peek", "", "line 2"),
    ],
)
def test_a_bad_file_is_refused_by_its_name_the_key_and_the_cause(tmp_path, good, bad, key, cause):
    with pytest.raises(MaterialFileError) as refused:
        load(tmp_path, PEEK.replace(good, bad))
    assert f"ours.toml: {key}" in str(refused.value)
    assert cause in str(refused.value)


def test_a_file_cannot_change_a_figure_that_a_grade_has(tmp_path):
    with pytest.raises(MaterialFileError, match="has this figure already"):
        load(tmp_path, '[vesconite]\nfigures.p_limit = { value = 90, source = "A guess" }')
