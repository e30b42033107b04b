"""An empty schedule to fill in, with a few rows to show how."""

import io

from bushwright.methods.registry import MATERIALS
from bushwright.spreadsheets.cells import Cell
from bushwright.spreadsheets.writing import write_table

_HEADINGS: list[Cell] = [
    "Tag",
    "Material",
    "Shaft (mm)",
    "Housing bore (mm)",
    "Length (mm)",
    "Load (kN)",
    "Motion",
    "Speed (rpm)",
    "Swing (°)",
    "Cycles a minute",
    "Min temp (°C)",
    "Max temp (°C)",
    "Lubrication",
    "Comments",
]
_EXAMPLES: list[tuple[str, list[Cell]]] = [
    ("P-101", ["50 h7", "62 H7", 60.0, 0.5, "rotation", 300.0, "", "", 10.0, 30.0, "water_flow", "ISO classes"]),
    (
        "G-201",
        ["149.95 to 150", "175 H7", 160.0, 120.0, "oscillation", "", 30.0, 0.5, 5.0, 25.0, "water_bath", "Limits"],
    ),
    (
        "L-301",
        ["1-1/2 in", "48.02; 48.05", 45.0, "400 kg", "static", "", "", "", 10.0, 30.0, "dry", "Own units, readings"],
    ),
]


def template_file(extension: str) -> bytes:
    material = next(iter(MATERIALS.values())).name
    file = io.BytesIO()
    write_table(iter([_HEADINGS, *([tag, material, *rest] for tag, rest in _EXAMPLES)]), extension, file, "Schedule")
    return file.getvalue()
