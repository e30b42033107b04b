"""Addresses that had to be shortened, and the size of a form."""

import base64
import random
import zlib
from datetime import UTC, datetime, timedelta

import pytest

from bushwright.store.errors import DiskFullError
from bushwright.store.scratch import Scratch
from tests.support.designs import JOB, boxes_in, posted

PROSE = "Втулка руля, замена после осмотра. " * 50 + "Конец"
NOISE = "".join(map(chr, random.Random(1).choices(range(0x4E00, 0x9FA5), k=2000)))


def address_of(client, **changes):
    return client.get(f"/d/{posted(client, **changes)}/1/copy", follow_redirects=False).headers["location"]


def test_an_ordinary_job_has_a_plain_address(client):
    assert address_of(client) == "/calculators/thorplas?shaft=150+h7&housing=175+H7&length=100&tag=P-101"


@pytest.mark.parametrize(("text", "status"), [(PROSE, 200), (NOISE, 410)], ids=["prose", "noise"])
def test_only_text_too_long_to_pack_expires(client, text, status):
    address = address_of(client, project=text)
    client.app.state.designs.tidy(datetime.now(UTC) + timedelta(days=29))
    assert boxes_in(client.get(address).text)["project"] == text
    client.app.state.designs.tidy(datetime.now(UTC) + timedelta(days=31))
    assert client.get(address).status_code == status


def test_a_spoiled_address_is_refused_and_never_opened_in_part(client):
    address = address_of(client, project=PROSE)
    huge = base64.urlsafe_b64encode(zlib.compress(b"tag=" + b"x" * 1_000_000)).decode()
    spoiled = [address[:80], *(f"/compare?_packed={each}" for each in ("", "A", "%FF", huge))]
    assert [client.get(each).status_code for each in spoiled] == [400] * 5
    assert {client.get(f"/compare?_kept={each}").status_code for each in ("", "%00", "f" * 99)} == {410}


def test_a_full_disk_loses_nothing_that_was_typed(client, monkeypatch):
    def refuse(*_):
        raise DiskFullError

    monkeypatch.setattr(Scratch, "put", refuse)
    reply = client.post("/calculators/thorplas", data=JOB | {"project": NOISE, "_units": "metric"})
    assert boxes_in(reply.text)["project"] == NOISE


@pytest.mark.parametrize(("letter", "most"), [("x", 65_000), ("Ж", 32_500)])
def test_a_form_may_hold_64_kb_before_it_is_escaped(client, letter, most):
    replies = [client.post("/calculators/thorplas", data={"tag": letter * count}) for count in (most, most + 600)]
    assert [reply.status_code for reply in replies] == [422, 413]
