"""Solves Reynolds' equation for a full journal bearing, and writes the table that physics/film_table.py reads.

Run it with the development requirements: .venv/bin/python scripts/make_film_table.py

With H = 1 + ε cos θ, z from the middle (0) to the end (1), and p in units of 6 µ ω (r/c)²:

    ∂/∂θ (H³ ∂p/∂θ) + (d/L)² ∂/∂z (H³ ∂p/∂z) = ∂H/∂θ

Oil enters at the thickest film. Asking that p ≥ 0 everywhere gives the Reynolds condition where the film ruptures.
"""

import math
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import spsolve

TABLE = Path(__file__).parent.parent / "app/bushwright/physics/film_table.csv"
LENGTH_RATIOS = [2 ** (step / 2) for step in range(-4, 3)]
# Even steps in ln(ε / (1 − ε)), against which the logarithm of each figure is nearly straight.
ECCENTRICITIES = [1 / (1 + math.exp(-step / 4)) for step in range(-18, 19)]
AROUND, ALONG = 160, 20

Array = NDArray[np.float64]


def solve(ratio: float, eccentricity: float, around: int = AROUND, along: int = ALONG) -> tuple[float, float, float]:
    """The Sommerfeld number, the attitude angle in degrees, and the side flow over r c N L, by finite volumes."""
    # Cells crowd towards the thinnest film and the bearing's end, where the pressure changes fastest.
    crowding = ((1 + eccentricity) / (1 - eccentricity)) ** 0.35
    half = np.linspace(0, np.pi, around + 1)
    theta = 2 * np.arctan2(crowding * np.sin(half), np.cos(half))
    z = np.sin(np.linspace(0, np.pi / 2, along + 1))
    at_faces = 1 + eccentricity * np.cos((theta[1:] + theta[:-1]) / 2)
    inner = theta[1:-1]
    widths = (theta[2:] - theta[:-2]) / 2
    lengths = np.diff(np.concatenate(([0], (z[1:] + z[:-1]) / 2)))
    sideways = (1 + eccentricity * np.cos(inner)) ** 3 * widths / ratio**2

    circling = _conductances(at_faces**3 / np.diff(theta))
    leaking = _conductances(np.concatenate(([0], 1 / np.diff(z))))
    matrix = sparse.kron(circling, sparse.diags(lengths)) + sparse.kron(sparse.diags(sideways), leaking)
    wedge = np.outer(-np.diff(at_faces), lengths).ravel()
    pressure = _never_negative(matrix.tocsr(), wedge).reshape(around - 1, along)

    force = 2 * (pressure @ lengths) * widths
    radial, tangential = -force @ np.cos(inner), force @ np.sin(inner)
    side_flow = math.pi * sideways @ pressure[:, -1] / (z[-1] - z[-2])
    return 1 / (3 * math.pi * math.hypot(radial, tangential)), math.degrees(math.atan2(tangential, radial)), side_flow


def _conductances(faces: Array) -> sparse.dia_matrix:
    return sparse.diags([-faces[1:-1], faces[:-1] + faces[1:], -faces[1:-1]], [-1, 0, 1])


def _never_negative(matrix: sparse.csr_matrix, wedge: Array) -> Array:
    """The active-set method: the film grows from the converging half until no dry cell would take in oil."""
    full = wedge > 0
    while True:
        pressure = np.zeros_like(wedge)
        pressure[full] = spsolve(matrix[full][:, full], wedge[full])
        grown = full | (wedge > matrix @ pressure)
        if np.array_equal(grown, full):
            return pressure
        full = grown


def main() -> None:
    lines = [
        "# Written by scripts/make_film_table.py. Attitude is in degrees; side_flow is over r c N L.",
        "ratio,eccentricity,sommerfeld,attitude,side_flow",
    ]
    for ratio in LENGTH_RATIOS:
        for eccentricity in ECCENTRICITIES:
            figures = ",".join(f"{figure:.5g}" for figure in solve(ratio, eccentricity))
            lines.append(f"{ratio:.6g},{eccentricity:.6f},{figures}")
    TABLE.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
