"""Mineral oils by ISO VG grade: viscosity, density and heat capacity against temperature.

A grade is its viscosity in cSt at 40 °C (ISO 3448). The other figures are typical. Those of VG 22 to 220, and the
choice of grade, are from the tables of a published DIN 31652 calculator. The rest have Lubesolut's viscosity at 100 °C,
and the density of the nearest of those grades.
"""

import math
from bisect import bisect_left
from typing import NamedTuple

COLDEST, HOTTEST = -20.0, 150.0
"""In °C. Colder, wax may set; hotter, the oil soon breaks down. The viscosity law is not used outside these."""

# Grade: (cSt at 100 °C, kg/m³ at 15 °C).
_GRADES = {
    10: (2.5, 857), 15: (3.5, 857), 22: (4.3, 857), 32: (5.4, 863), 46: (6.8, 869), 68: (8.7, 874), 100: (11.2, 880),
    150: (14.7, 885), 220: (19.0, 890), 320: (24.5, 890), 460: (32.0, 890), 680: (42.0, 890), 1000: (55.0, 890),
}  # fmt: skip
_SPECIFIC_HEAT = 1785.0
_EXPANSION = 0.00065
_KELVIN = 273.15

_PRESSURE_BANDS, _SPEED_BANDS = (1.25, 2.5), (3, 10, 25, 50)
_USUAL_GRADES = ((68, 46, 46, 32, 32), (100, 68, 46, 46, 32), (150, 100, 68, 46, 46))


class Oil(NamedTuple):
    """Walther's law (ASTM D341): ln ln(ν + 0.7) = intercept − slope × ln T. A `fixed_viscosity`, in cP, wins."""

    density_at_15: float
    intercept: float
    slope: float
    fixed_viscosity: float | None = None

    def density(self, temperature: float) -> float:
        """In kg/m³."""
        return self.density_at_15 * (1 - _EXPANSION * (temperature - 15))

    def viscosity(self, temperature: float) -> float:
        """Dynamic, in cP, from COLDEST to HOTTEST."""
        if self.fixed_viscosity is not None:
            return self.fixed_viscosity
        kinematic = math.exp(math.exp(self.intercept - self.slope * math.log(temperature + _KELVIN))) - 0.7
        return kinematic * self.density(temperature) / 1000

    def heat_capacity(self, temperature: float) -> float:
        """In J/(m³·K)."""
        return self.density(temperature) * _SPECIFIC_HEAT


def _fitted(at_40: float, at_100: float, density: float) -> Oil:
    warm, hot = (math.log(math.log(kinematic + 0.7)) for kinematic in (at_40, at_100))
    slope = (warm - hot) / math.log((100 + _KELVIN) / (40 + _KELVIN))
    return Oil(density, warm + slope * math.log(40 + _KELVIN), slope)


OILS: dict[int, Oil] = {grade: _fitted(grade, *figures) for grade, figures in _GRADES.items()}


def oil_of_viscosity(viscosity: float) -> Oil:
    """A mineral oil that has this viscosity, in cP, at whatever temperature it runs."""
    return OILS[46]._replace(fixed_viscosity=viscosity)


def usual_grade(pressure: float, velocity: float) -> int:
    """For a journal bearing whose oil is not known, from its pressure in MPa and its sliding speed in m/s."""
    return _USUAL_GRADES[bisect_left(_PRESSURE_BANDS, pressure)][bisect_left(_SPEED_BANDS, velocity)]
