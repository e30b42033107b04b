"""The look-up of fits."""

from typing import Any

from fastapi import APIRouter, Request, Response

from bushwright.job.errors import JobError
from bushwright.quantities.display import Display
from bushwright.quantities.numerals import Notation
from bushwright.render.charts.zones import deviation_text, zone_chart
from bushwright.service.fits import look_up
from bushwright.web.inputs import sent_fields
from bushwright.web.rendering import page, wants_fragment

router = APIRouter(include_in_schema=False)


@router.get("/fits")
async def fits(request: Request) -> Response:
    sent = await sent_fields(request)
    typed = sent.get("fit", "").strip()
    in_inches = sent.get("units") == "imperial"
    context: dict[str, Any] = {"typed": typed, "in_inches": in_inches, "fit": None, "error": None}
    try:
        if typed:
            fit = look_up(typed, Notation("imperial" if in_inches else "metric"))
            zones = [
                (f"{side} {name}".strip(), limits.min - fit.nominal, limits.max - fit.nominal)
                for side, name, limits in fit.zones
            ]
            context |= {"fit": fit, "chart": zone_chart(zones, fit.display), "deviation": deviation_text}
            context |= {"show": fit.display, "inch": Display("imperial")}
    except JobError as bad:
        context["error"] = bad.errors[0]
    return page(
        request,
        "fits/result.html" if wants_fragment(request) else "fits/page.html",
        context,
        422 if context["error"] else 200,
    )
