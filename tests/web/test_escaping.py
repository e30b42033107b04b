"""The templates' own escaping."""

import markupsafe
import pytest

from bushwright.web.rendering import templates


@pytest.mark.parametrize("value", ["plain", "", *"&<>\"'", "a < b & 'c'", markupsafe.Markup("<b>"), 1.5, None, ["<"]])
def test_a_template_escapes_as_markupsafe_does(value):
    html = templates.from_string("{% macro cell() %}<td>{{ value }}</td>{% endmacro %}{{ cell() }}").render(value=value)
    assert html == f"<td>{markupsafe.escape(value)}</td>"
