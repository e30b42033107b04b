"""The docs' examples run, and what the docs list is what the product has."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from bushwright.service.calculation import calculate

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.DOTALL)


def run_shell(script, folder):
    if not shutil.which("sh"):
        pytest.skip("No POSIX shell is installed")
    script = f'bushwright() {{ "$PYTHON" -m bushwright "$@"; }}\n{script}'
    environment = os.environ | {"PYTHON": sys.executable, "COLUMNS": "200"}
    return subprocess.run(["sh", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("page", "written"),
    [
        ("docs/command-line.md", ["bush.dxf", "bushes.csv", "overloaded.json", "results.jsonl", "sheet.pdf"]),
        ("docs/schedules.md", ["gates.csv", "results.xlsx"]),
    ],
)
def test_the_commands_run(page, written, tmp_path):
    ran = run_shell("\n".join(blocks(page, "sh")), tmp_path)
    assert ran.returncode == 0, ran.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == written


def test_the_readmes_bronze_example_gives_what_it_says(tmp_path):
    command = blocks("README.md", "sh")[0].rstrip()
    duties = ("", "--load 2kN --rpm 60", "--load 2kN --rpm 600", "--load 2kN --rpm 600 --oil-supply bath")
    fit, slow, fast, oiled = (run_shell(f"{command} {duty}", tmp_path).stdout for duty in duties)
    said = ("The fit passes. Load and speed were not given.", "32.073 – 32.089", "25.081 – 25.102", "40 OD × 20 bore")
    assert [each for each in said if each not in fit] == []
    assert ["The fit and the duty pass." in each for each in (slow, fast, oiled)] == [True, False, True]
    assert "above the PV limit" in fast


def test_the_readmes_thorplas_example_gives_what_it_says(tmp_path):
    command = blocks("README.md", "sh")[1]
    worn = command.rstrip().replace("175 +0.040/-0", "175.00; 175.25")
    new, failed, adjusted = (run_shell(each, tmp_path) for each in (command, worn, f"{worn} --sizing adjusted"))
    assert [each.returncode for each in (new, failed, adjusted)] == [0, 1, 0]
    assert all(size in new.stdout for size in ("175.88", "151.14", "12.37", "99.79"))
    assert "bind on the shaft by 0.08 mm" in failed.stdout


def test_the_api_example_runs(site):
    (example,) = blocks("docs/api.md", "python")
    script = example.replace("http://127.0.0.1:8000", site)
    ran = subprocess.run(
        [sys.executable, "-c", script], env=os.environ | {"no_proxy": "*"}, capture_output=True, text=True
    )
    assert ran.returncode == 0, ran.stderr


def test_the_table_of_typing_is_true():
    rows = re.findall(r"^\| `(\w+)` \| `(.+)` \| (.+) \|$", text_of("docs/using.md"), re.MULTILINE)
    job = {"material": "vesconite", "shaft": 20, "housing": 200, "length": 50}
    assert len(rows) > 5
    assert [(name, typed, calculate(job | {name: typed}).inputs[name].shown) for name, typed, _ in rows] == rows


def test_the_api_page_lists_exactly_the_routes(client):
    paths = client.get("/openapi.json").json()["paths"]
    served = {f"{verb.upper()} {path}" for path, verbs in paths.items() for verb in verbs}
    assert set(re.findall(r"^\| `([A-Z]+ /\S+)`", text_of("docs/api.md"), re.MULTILINE)) == served


def test_the_materials_page_lists_exactly_the_materials(client):
    served = {each["key"] for each in client.get("/api/v1/materials").json()["materials"]}
    rows = re.findall(r"^\| \[.+ \| (.+) \|$", text_of("docs/materials.md"), re.MULTILINE)
    assert set(re.findall(r"`(.+?)`", " ".join(rows))) == served
    assert f"[{len(served)} materials]" in text_of("README.md")


def test_the_architecture_page_lists_exactly_the_folders():
    folders = {path.parent.name for path in (ROOT / "app/bushwright").glob("*/__init__.py")}
    assert set(re.findall(r"^\| `(\w+)/`", text_of("docs/architecture.md"), re.MULTILINE)) == folders


def links_of(page):
    """Each is a file, and the heading in it or a blank."""
    links = re.findall(r"\]\((?!https?:|/)([^)#]*)#?([^)]*)\)", text_of(page))
    return [((page.parent / file).resolve() if file else page, heading) for file, heading in links]


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)$", text_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    assert [file for file, _ in links_of(page) if not file.exists()] == []
    assert [heading for file, heading in links_of(page) if heading and heading not in anchors_of(file)] == []


def test_every_page_is_listed_in_the_readme_or_the_methods():
    listed = {file for index in ("README.md", "docs/methods.md") for file, _ in links_of(ROOT / index)}
    assert [page.name for page in PAGES[1:] if page.resolve() not in listed] == []
