"""The server's half of the protection against a form that is sent twice. static/submit.js is the browser's half.

Each drawing of such a form has its own `_key`. A second request with that key changes nothing more, and is answered as
the first was, because a browser shows only the last reply.
"""

from collections.abc import Mapping

from fastapi import Request

from bushwright.service.designs.keys import Retry
from bushwright.web.designs.access import client_address, designs_of, workspace_key


def form_retry(request: Request, sent: Mapping[str, object]) -> Retry | None:
    return Retry(str(sent["_key"]), client_address(request), reusable=True) if sent.get("_key") else None


def header_retry(request: Request) -> Retry | None:
    key = request.headers.get("idempotency-key")
    return Retry(key, client_address(request)) if key else None


def own_or_first_key(request: Request, retry: Retry | None) -> str:
    """For a change that may start a workspace. It blocks; give its result to `remember_workspace`."""
    return workspace_key(request) or designs_of(request).workspaces.first_key(retry)
