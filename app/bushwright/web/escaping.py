"""Jinja's escaping, made quicker for a sheet's thousand cells, of which hardly any has anything to escape."""

import markupsafe
from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame


def escape(value: object) -> str:
    """The same text as `markupsafe.escape` gives, without the cost of wrapping it as Markup."""
    if type(value) is str:
        if not ("&" in value or "<" in value or ">" in value or '"' in value or "'" in value):
            return value
    elif type(value) is markupsafe.Markup:
        return value
    return markupsafe.escape(value)


class QuickEscaping(CodeGenerator):
    """A compiled template passes each `{{ expression }}` to the function that it knows as `escape`."""

    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escape")
