"""A vendor's code and its manual.toml name the same figures and notes."""

import re
from importlib import import_module
from pathlib import Path

import pytest

from bushwright.methods import vendors

FOLDERS = [path.parent for path in sorted(Path(vendors.__file__).parent.glob("*/manual.toml"))]


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_the_code_asks_only_for_what_the_manual_holds(folder):
    manual = import_module(f"{vendors.__name__}.{folder.name}.data").MANUAL
    code = "".join(path.read_text(encoding="utf-8") for path in folder.glob("*.py"))
    assert set(re.findall(r"""(?:figure\(|FIGURES\[)["'](\w+)""", code)) <= set(manual.figures)
    assert set(re.findall(r'say\(\s*log,\s*"(\w+)"', code)) <= set(manual.notes)
    for name, notes in manual.notes.items():
        # ThorPlas builds two names from the shape.
        assert f'"{name}"' in code or name.startswith("turning_"), f"Nothing says {name}"
        for call in re.findall(rf'say\(log, "{name}"(.*)', code):
            wanted = set(re.findall(r"{(\w+)}", " ".join(note.text for note in notes)))
            assert wanted <= {*manual.figures, *re.findall(r"(\w+)=", call)}, name
