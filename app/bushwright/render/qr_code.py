"""A link as a QR code, for a printed sheet."""

import io

# Version 17 holds this many bytes. A denser code, at the size printed, is too fine for a phone to read.
LONGEST_LINK = 644


def qr_svg(link: str) -> str | None:
    """None if the link is too long. The SVG fills whatever room it is given."""
    import segno

    if len(link.encode()) > LONGEST_LINK:
        return None
    # Choosing among the eight masks would take longer than the rest of the PDF, and any of them reads.
    code = segno.make_qr(link, error="L", mask=2)
    svg = io.BytesIO()
    code.save(svg, "svg", border=0, xmldecl=False, omitsize=True, svgclass=None, lineclass=None)
    return svg.getvalue().decode()
