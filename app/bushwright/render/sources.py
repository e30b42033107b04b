"""Where a source that a sheet cites is explained. It needs nothing but the stored sheet."""

import re
import unicodedata
from functools import lru_cache

SHARED = "shared"
_OURS = re.compile(r"bushwright|(?:the )?fit check|lamé|geometry|iso 286", re.IGNORECASE)
# What the user gave has no place on a methods page.
_THE_USERS = re.compile(r"as (?:you )?typed|as measured|your |tolerance assumed|\d+ readings", re.IGNORECASE)


@lru_cache(maxsize=2048)
def source_url(vendor: str, source: str) -> str:
    """Blank if there is nothing to link to."""
    if not source or _THE_USERS.match(source) or not (vendor or _OURS.match(source)):
        return ""
    return f"/methods/{SHARED if _OURS.match(source) else vendor}#{source_anchor(source)}"


def source_anchor(source: str) -> str:
    """The id of its place on the page: “§4n, step 1” becomes 4n-step-1. What follows a semicolon is an aside."""
    source = source.partition(";")[0]
    letters = "".join(each for each in unicodedata.normalize("NFKD", source) if not unicodedata.combining(each))
    return "-".join(re.findall(r"[a-z0-9]+", re.sub("['’]", "", letters.lower()))) or "source"
