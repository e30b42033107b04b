"""From a job to a finished worksheet: the vendor's method, then our sizes if asked for, then the fit check."""

from dataclasses import replace

from bushwright.job.fields import SIZES
from bushwright.job.model import Job
from bushwright.legacy.material import Material
from bushwright.legacy.physics.adjusting import is_makeable
from bushwright.legacy.physics.bush import Bush, Piece, StockBush
from bushwright.legacy.physics.fit_check import check_fit
from bushwright.legacy.physics.stock_fit import check_stock_fit
from bushwright.legacy.service import measured, recording, resizing
from bushwright.legacy.service.trial import blank_worksheet, iso_size
from bushwright.legacy.worksheet import Worksheet
from bushwright.quantities.limits import above
from bushwright.quantities.sizes import Size


def work_through(material: Material, job: Job) -> Worksheet:
    ws = blank_worksheet(material, job)
    if job.shape not in material.shapes:
        shapes = SIZES["shape"].choices
        covered = ", ".join(shapes[shape].lower() for shape in material.shapes)
        ws.uncovered(f"The method has no {shapes[job.shape].lower()}. It covers: {covered}.", material.vendor.manual)
    elif job.bush_od is None:
        _design(material, job, ws)
    else:
        _design_around(material, job, ws, job.bush_od)
    recording.record_mating(job, ws)
    _check_housing_wall(job, ws)
    return ws


def _check_housing_wall(job: Job, ws: Worksheet) -> None:
    """A typed bore is known to lie inside the housing, but one that the method prescribes may not."""
    bore = ws.values.get("housing")
    if job.housing_od and bore and bore.max and not above(job.housing_od, bore.max):
        message = f"A bore of {ws.show(bore.max)} leaves no wall in a housing of {ws.show(job.housing_od)} outside."
        ws.check("housing_wall", "Housing wall", "fail", message, "Geometry", "derived", "Use a larger housing.")


def _design_around(material: Material, job: Job, ws: Worksheet, bush_od: Size) -> None:
    """For a bush that the user already has."""
    to_machine = measured.housing_for_measured(material, job)
    if housing := job.housing or to_machine:
        _design(material, replace(job, housing=housing), ws, to_machine, typed_housing=job.housing is not None)
    # With no housing to be had, the method still checks the duty, and says what it lacks.
    elif material.design(replace(job, housing=iso_size(bush_od.max, "H7")), ws):
        ws.uncovered("The method gives no interference for a bush of this size and duty.", material.vendor.manual)


def _design(
    material: Material, job: Job, ws: Worksheet, to_machine: Size | None = None, typed_housing: bool = True
) -> None:
    design = material.design(job, ws)
    warmer_by = job.shop_temp - material.design_temp
    if isinstance(design, Piece):
        ws.part.expansion = design.expansion
        recording.record_piece(ws, design, warmer_by)
    elif isinstance(design, StockBush):
        ws.part.bought, ws.part.expansion = True, design.properties.expansion
        recording.record_stock_bush(ws, design)
        check_stock_fit(job, ws, design)
    elif isinstance(design, Bush):
        if job.bush_od:
            design = measured.as_measured(job, ws, design, material.design_temp, to_machine, typed_housing)
        if job.sizing == "adjusted":
            design = resizing.adjusted(job, ws, design, material.design_temp)
        _finish(material, job, ws, design)


def _finish(material: Material, job: Job, ws: Worksheet, bush: Bush) -> None:
    if not is_makeable(bush):
        remedy = "Use a larger housing, or a smaller shaft."
        ws.check(
            "wall",
            "Wall",
            "fail",
            "Within its tolerances this bush has no wall or no bore.",
            "Geometry",
            "derived",
            remedy,
        )
        return
    ws.part.expansion = bush.properties.expansion
    warmer_by = job.shop_temp - material.design_temp
    if warmer_by and ws.part.expansion is None:
        holds_at = ws.show(material.design_temp, "°C")
        text = f"With no figure for expansion, the sizes are not corrected for the shop: measure at {holds_at}."
        ws.note(text, bush.source, "attention", "derived")
    recording.record_bush(ws, bush, warmer_by)
    check_fit(job, ws, bush, material.design_temp)
    material.finish(job, ws, bush)
