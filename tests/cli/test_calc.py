import json

import pytest
from typer.testing import CliRunner

from bushwright.cli import app
from bushwright.methods.registry import ALL_FIELDS, MATERIALS, VENDORS
from tests.support.files import pdf_pages

JOB = {
    "material": "vesconite",
    "shaft": "50 h7",
    "housing": "62 H7",
    "length": "60",
    "load": "6 kN",
    "motion": "static",
}


def calc(*extra, **fields):
    flags = [word for name, text in (JOB | fields).items() for word in (f"--{name}", text)]
    return CliRunner().invoke(app, ["calc", *flags, *extra], catch_exceptions=False)


def test_the_readable_sheet_leads_with_the_verdict_then_the_sizes():
    result = calc(tag="[bold]P-1[/x]")
    assert result.exit_code == 0
    assert result.stdout.index("PASS") < result.stdout.index("Sizes to machine") < result.stdout.index("Checks")
    assert "2 MPa" in result.stdout  # 6000 N on 50 × 60 mm
    assert "[bold]P-1[/x]" in result.stdout
    assert "Working" not in result.stdout
    assert "Working" in calc("--working").stdout


@pytest.mark.parametrize("typed", [each.typed for vendor in VENDORS.values() for each in vendor.examples])
def test_every_example_prints(typed):
    result = CliRunner().invoke(app, ["calc", "--working", *(f"--{name}={text}" for name, text in typed.items())])
    assert result.stdout.startswith(MATERIALS[typed["material"]].name)
    assert "Inputs" in result.stdout


@pytest.mark.parametrize("change", [{}, {"load": "1,250", "shaft": "x"}])
def test_json_is_the_apis_reply(client, change):
    assert json.loads(calc("--json", **change).stdout) == client.post("/api/v1/calculate", json=JOB | change).json()


@pytest.mark.parametrize("words", [["--temp-min", "-10"], ["--temp_min", "-10"], ["--temp_min=-10 °C"]])
def test_both_spellings_take_a_negative_value(words):
    assert json.loads(calc("--json", *words).stdout)["inputs"]["temp_min"]["value"] == -10


@pytest.mark.parametrize(("answer", "meaning"), [([], True), (["true"], True), (["no"], False)])
def test_a_yes_or_no_field_needs_no_answer(answer, meaning):
    sheet = json.loads(calc("--bore_after_fitting", *answer, "--json").stdout)
    assert sheet["inputs"]["bore_after_fitting"]["value"] is meaning


def test_every_field_is_a_flag():
    result = calc(*(f"--{name}=" for name in ALL_FIELDS if name not in JOB))
    assert result.exit_code == 0


def test_exit_codes_tell_a_failing_design_from_bad_input():
    failing, bad = calc(load="500 kN"), calc(load="1,250", length="")
    assert (failing.exit_code, bad.exit_code, calc("--colour", "red").exit_code, calc(load="").exit_code) == (
        1,
        2,
        2,
        0,
    )
    assert "NOT FOR MANUFACTURE" in failing.stdout
    assert "--load: “1,250” could be 1.25 or 1250" in bad.stderr
    assert "--length: " in bad.stderr
    assert bad.stdout == ""


@pytest.mark.parametrize(
    ("name", "sign"), [("a.PDF", b"%PDF"), ("a.svg", b"<svg"), ("a.dxf", b"ENTITIES"), ("a.json", b'"verdict"')]
)
def test_a_file_is_written_by_its_extension(tmp_path, name, sign):
    assert calc("--out", str(tmp_path / name)).exit_code == 0
    assert sign in (tmp_path / name).read_bytes()


def test_pages_gives_page_one_alone(tmp_path):
    calc("--out", str(tmp_path / "a.pdf"), "--pages", "sheet")
    assert len(pdf_pages((tmp_path / "a.pdf").read_bytes())) == 1


@pytest.mark.parametrize(("name", "cause"), [("a.docx", ".pdf, .svg"), ("missing/a.svg", "cannot be written")])
def test_a_file_that_cannot_be_written_is_bad_input(tmp_path, name, cause):
    result = calc("--out", str(tmp_path / name))
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert cause in result.stderr


@pytest.mark.parametrize("command", ["calc", "schedule"])
def test_help_shows_an_example(command):
    assert f"bushwright {command} " in CliRunner().invoke(app, [command, "--help"]).stdout.partition("Example")[2]
