"""An empty schedule to fill in, with a few rows to show how."""

import io

from bushwright.spreadsheets.cells import Cell
from bushwright.spreadsheets.writing import write_table

# Each heading, with its cell in each of the example rows.
_COLUMNS: dict[str, tuple[Cell, ...]] = {
    "Tag": ("P-101", "G-201", "L-301", "F-401"),
    "Material": ("Vesconite Hilube", "ThorPlas", "Delrin", "SAE 660"),
    "Qty": (2.0, 4.0, 6.0, 2.0),
    "Shaft (mm)": ("50 h7", "149.95 to 150", "1-1/2 in", "60 h6"),
    "Housing bore (mm)": ("62 H7", "175 H7", "48.02; 48.05", "75 H7"),
    "Length (mm)": (60.0, 160.0, 45.0, 60.0),
    "Load (kN)": (0.5, 120.0, "400 kg", 2.0),
    "Motion": ("rotation", "oscillation", "static", "rotation"),
    "Speed (rpm)": (300.0, "", "", 750.0),
    "Swing (°)": ("", 30.0, "", ""),
    "Cycles a minute": ("", 0.5, "", ""),
    "Min temp (°C)": (10.0, 5.0, 10.0, 10.0),
    "Max temp (°C)": (30.0, 25.0, 30.0, 30.0),
    "Lubrication": ("flowing water", "water bath", "dry", "oil"),
    "Oil supply": ("", "", "", "bath"),
    "Clearance wanted (mm)": ("", "", "", 0.08),
    "Misalignment (°)": (0.05, "", "", ""),
    "Required life (h)": ("", "", "", ""),
    "Comments": ("ISO classes", "Limits", "Own units, readings", "Rides on an oil film"),
}


def template_file(extension: str) -> bytes:
    file = io.BytesIO()
    rows = zip(*((heading, *cells) for heading, cells in _COLUMNS.items()), strict=True)
    write_table(map(list, rows), extension, file, "Schedule")
    return file.getvalue()
