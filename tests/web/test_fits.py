import pytest


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("40 H7/f7", ["40.000 – 40.025 mm", "39.950 – 39.975 mm", "0.025 – 0.075 mm", "clearance fit", "−50 µm"]),
        ("Ø40f7/H7", ["0.025 – 0.075 mm"]),
        ("25 H7/k6", ["−0.015 to 0.019 mm", "transition fit"]),
        ("25mmH7/p6", ["0.001 – 0.035 mm", "interference fit"]),
        ("25 H7/h6", ["0.000 – 0.034 mm", "clearance fit"]),
        ('1-1/2" h6', ["1.4994 – 1.5000 in", "−0.0006 in"]),
        ("1.5 RC4", ["1.5000 – 1.5016 in", "1.4980 – 1.4990 in", "0.0010 – 0.0036 in", "close running fit"]),
        ("3/8 rc 1", ["0.37500 – 0.37525 in", "0.37465 – 0.37480 in", "0.00020 – 0.00060 in"]),
        ("1.97inRC9", ["0.0080 – 0.0180 in"]),
        ("38.1 mm RC4", ["38.100 – 38.141 mm"]),
        ("3150 H7", ["3150.000 – 3150.210 mm"]),
    ],
)
def test_fits(client, typed, wanted):
    page = client.get("/fits", params={"fit": typed}).text
    assert [text for text in wanted if text not in page] == []


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("40", "such as 25 h6"),
        ("40 Q7", "not an ISO 286 class"),
        ("4000 h7", "too large"),
        ("1,250 h7", "Choose one"),
        ("1 RC10", "RC1 to RC9"),
        ("40 RC4", "ends at 19.69 in"),
    ],
)
def test_a_bad_fit_is_explained(client, typed, message):
    reply = client.get("/fits", params={"fit": typed})
    assert (reply.status_code, message in reply.text) == (422, True)


@pytest.mark.parametrize(
    "query", [{"fit": "1.5 RC4"}, {"fit": "1-1/2 in H7/k6"}, {"fit": '2" H8'}, {"fit": "2 H7/f7", "units": "imperial"}]
)
def test_an_inch_look_up_is_answered_in_inches_throughout(client, query):
    result = client.get("/fits", params=query, headers={"HX-Request": "true"}).text
    assert (" in<" in result, " mm" in result, "µm" in result) == (True, False, False)


@pytest.mark.parametrize("path", ["/", "/wear", "/compare", "/fits", "/methods/ggb", "/docs", "/api/v1/materials"])
def test_head_is_answered_wherever_get_is(client, path):
    head = client.head(path)
    assert (head.status_code, head.content) == (200, b"")
    assert head.headers["content-type"] == client.get(path).headers["content-type"]
