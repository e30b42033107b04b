"""The charts that a sheet has."""

from bushwright.render.charts.film import film_chart
from bushwright.render.charts.fit import fit_chart
from bushwright.render.charts.life import life_chart
from bushwright.render.charts.pv import pv_chart_of
from bushwright.sheet.document import Sheet


def charts_of(sheet: Sheet) -> list[str]:
    return [chart for draw in (fit_chart, pv_chart_of, film_chart, life_chart) if (chart := draw(sheet))]
