import re
from pathlib import Path

import pytest
from pydantic import ValidationError

from bushwright.settings import Settings
from bushwright.web.guards.rate import SaveLimit, TooManySavesError
from tests.support.designs import JOB, OWNER, bearer, boxes_in, posted

API = "/api/v1/designs"
FORWARDED = {"X-Forwarded-Proto": "https", "X-Forwarded-Host": "bearings.example", "X-Forwarded-For": "198.51.100.7"}


def test_cross_site_posts_are_refused_and_scripts_need_no_token(visitor):
    cases = [
        ({}, 201),
        ({"Sec-Fetch-Site": "same-origin", "Origin": "https://behind-a-proxy.example"}, 201),
        ({"Sec-Fetch-Site": "none"}, 201),
        ({"Origin": "http://testserver"}, 201),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
        ({"Sec-Fetch-Site": "same-site", "Origin": "http://testserver"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://testserver:81"}, 403),
        ({"Origin": "null"}, 403),
    ]
    assert [(sent, visitor.post(API, json=JOB, headers=sent | bearer(OWNER)).status_code) for sent, _ in cases] == cases
    assert len(visitor.get(API, headers=bearer(OWNER)).json()["designs"]) == 4
    foreign, design = {"Sec-Fetch-Site": "cross-site"} | bearer(OWNER), posted(visitor)
    assert visitor.post("/designs", data=JOB, headers=foreign).status_code == 403
    assert visitor.delete(f"{API}/{design}", headers=foreign).status_code == 403
    assert visitor.get(f"/d/{design}", headers=foreign).status_code == 200


def test_every_reply_has_a_strict_policy_and_links_are_not_indexed(visitor):
    design = posted(visitor)
    private = [f"/d/{design}", f"/d/{design}.svg", f"{API}/{design}", "/designs", "/d/missing"]
    for path in ["/", "/nowhere", *private]:
        headers = visitor.get(path).headers
        assert "default-src 'self'" in headers["content-security-policy"]
        assert "unsafe" not in headers["content-security-policy"]
        assert headers["referrer-policy"] == "same-origin"
        assert ("noindex" in headers.get("x-robots-tag", "")) == (path in private)


@pytest.mark.parametrize("chunked", [False, True])
def test_size_limits_hold_however_the_body_is_sent(visitor, chunked):
    def status(path, size):
        body = b"{}".ljust(size)
        return visitor.post(path, content=iter([body[:1], body[1:]]) if chunked else body).status_code

    assert [status("/api/v1/calculate", size) for size in (65_536, 65_537)] == [422, 413]
    assert [status(f"{API}/import", size) for size in (10 * 2**20, 11 * 2**20)] == [422, 413]
    assert status("/designs", 65_537) == status("/schedules", 11 * 2**20) == 413
    assert status("/schedules", 100_000) != 413


def test_the_cookie_is_hidden_from_scripts_and_secure_behind_https(open_site):
    visitor = open_site(peer="127.0.0.1")
    plain, secure = (visitor.post("/designs", data=JOB, headers=sent).headers["set-cookie"] for sent in ({}, FORWARDED))
    assert "HttpOnly" in plain and "SameSite=lax" in plain
    assert ("; Secure" in plain, "; Secure" in secure) == (False, True)


@pytest.mark.parametrize(
    ("settings", "origin"),
    [
        ({"peer": "127.0.0.1"}, "https://bearings.example"),
        ({"peer": "192.0.2.1"}, "http://testserver"),
        ({"peer": "192.0.2.1", "trusted_proxies": "192.0.2.0/24"}, "https://bearings.example"),
        ({"peer": "127.0.0.1", "public_url": "https://Shop.example:8443/"}, "https://shop.example:8443"),
    ],
)
def test_links_are_right_behind_a_trusted_proxy(open_site, settings, origin):
    saved = open_site(**settings).post(API, json=JOB, headers=FORWARDED | {"Origin": origin}).json()
    assert saved["url"] == f"{origin}/d/{saved['id']}"


def test_saves_are_limited_for_each_address(open_site):
    visitor = open_site(peer="127.0.0.1", saves_per_minute=2)
    replies = [visitor.post(API, json=JOB) for _ in range(3)]
    assert [reply.status_code for reply in replies] == [201, 201, 429]
    assert 1 <= int(replies[-1].headers["retry-after"]) <= 60
    form = visitor.post("/designs", data=JOB)
    assert (form.status_code, "retry-after" in form.headers, boxes_in(form.text)["shaft"]) == (429, True, "150 h7")
    assert visitor.post(API, json=JOB, headers=FORWARDED).status_code == 201
    assert visitor.post("/api/v1/calculate", json=JOB).status_code == 200


def test_the_limit_lifts_when_it_said_and_zero_turns_it_off():
    limit = SaveLimit(2, clock=iter([0, 20, 45.5, 60.5, 61]).__next__)
    limit.count("a")
    limit.count("a")
    with pytest.raises(TooManySavesError, match="in 15 s"):
        limit.count("a")
    limit.count("a")
    with pytest.raises(TooManySavesError, match="in 19 s"):
        limit.count("a")
    unlimited = SaveLimit(0)
    for _ in range(1000):
        unlimited.count("a")


def test_the_default_is_loopback_and_a_public_url_is_only_an_origin():
    assert Settings.model_fields["host"].default == "127.0.0.1"
    for url in ("bearings.example", "https://bearings.example/bushwright", "ftp://bearings.example"):
        with pytest.raises(ValidationError):
            Settings(public_url=url)


def test_every_setting_is_documented_with_its_default():
    page = (Path(__file__).parents[2] / "docs" / "team.md").read_text()
    rows = dict(re.findall(r"^\| `BUSHWRIGHT_(\w+)` \| (.*?) \|", page, re.MULTILINE))
    # The registry reads its own, since commands that have no settings calculate too.
    assert set(rows) == {"MATERIALS", *(name.upper() for name in Settings.model_fields)}
    for name, field in Settings.model_fields.items():
        if isinstance(field.default, str | int | float):
            assert rows[name.upper()] == f"`{str(field.default).lower().removesuffix('.0')}`"
