"""A sheet as HTML."""

from markupsafe import Markup

from bushwright.render.charts.fit import fit_chart
from bushwright.render.charts.pv import pv_chart_of
from bushwright.render.content.sheet import present
from bushwright.render.stamp import Stamp
from bushwright.render.svg import drawing_svg
from bushwright.sheet.document import Sheet
from bushwright.web.rendering import templates


def sheet_html(sheet: Sheet, stamp: Stamp, inspect_url: str | None, remedies: str = "") -> Markup:
    """`remedies` is HTML that stands under the verdict."""
    html = templates.get_template("sheet/sheet.html").render(
        sheet=sheet,
        content=present(sheet),
        stamp=stamp,
        inspect_url=inspect_url,
        remedies=remedies,
        drawing=drawing_svg(sheet, stamp),
        fit_chart=fit_chart(sheet),
        pv_chart=pv_chart_of(sheet),
    )
    return Markup(html)
