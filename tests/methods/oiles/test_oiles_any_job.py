"""Any valid job gives a sound sheet."""

import math
import random

import pytest

from bushwright.job.media import MEDIA
from bushwright.methods.registry import MATERIALS
from bushwright.service.calculation import calculate
from bushwright.sheet.document import Sheet


def wild_job(material, rng):
    def spread(low, high):
        return round(math.exp(rng.uniform(math.log(low), math.log(high))), 3)

    shaft = rng.choice([spread(1, 2900), spread(5, 100)])
    outer = min(shaft + 0.01 + rng.choice([spread(0.01, 200), shaft * 0.2]), 3140)
    job = {name: rng.choice(list(field.choices)) for name, field in material.fields.items() if field.choices}
    optional = {
        "load": rng.choice([0, spread(0.01, 1e8)]),
        "axial_load": spread(1, 1e6),
        "rpm": rng.choice([0, spread(0.01, 1e4)]),
        "swing": spread(1, 360),
        "stroke": spread(1, 1000),
        "cycles_per_minute": spread(0.01, 1000),
        "temp_min": rng.uniform(-200, 20),
        "temp_max": rng.choice([30, rng.uniform(20, 300)]),
        "shop_temp": rng.uniform(-40, 60),
        "medium": rng.choice(list(MEDIA)),
        "sphere_diameter": (shaft + outer) / 2,
        "flange_diameter": outer + 5,
        "thickness": spread(0.1, 100),
        "housing_od": outer + spread(0.25, 500),
        "shaft_hardness": rng.uniform(1, 65),
        "groove_depth": spread(0.1, 20),
        "required_life": spread(1, 1e6),
        "modulus": spread(1, 1e6),
        "expansion": rng.uniform(0, 5e-4),
        "swell": rng.uniform(0, 0.1),
        "p_limit": spread(1, 100),
        "bore_after_fitting": True,
    }
    job |= {name: value for name, value in optional.items() if rng.random() < 0.5}
    sizes = {"shaft": shaft, "housing": outer, "washer_id": shaft, "washer_od": outer}
    lengths = {"length": spread(0.1, 5000), "width": spread(0.1, 500)}
    shape = rng.choice(["bush", job["shape"]])
    return job | sizes | lengths | {"material": material.key, "units": "metric", "shape": shape}


@pytest.mark.parametrize(
    "material", [each for each in MATERIALS.values() if each.vendor.key == "oiles"], ids=lambda each: each.key
)
def test_any_job_gives_a_sound_sheet(material):
    rng, sized = random.Random(material.key), 0
    for _ in range(150):
        job = wild_job(material, rng)
        sheet = Sheet.from_json(calculate(job).to_json())
        assert all(value.min is None or value.min > 0 for value in sheet.values.values() if value.group == "size"), job
        if "od" in sheet.values and sheet.values["od"].min:
            sized += 1
            assert sheet.values["od"].min > sheet.values["id"].max, job
    assert sized >= 5


def test_display_units_change_no_size_or_check():
    job = {"material": "oiles-500b", "shaft": "80 mm", "housing": "95 mm", "length": "80 mm", "load": "125 kN"}
    metric, imperial = (calculate(job | {"units": units}) for units in ("metric", "imperial"))
    assert [each.value for each in metric.values.values()] == [each.value for each in imperial.values.values()]
    assert [each.status for each in metric.checks] == [each.status for each in imperial.checks]
