"""Using the schedule pages as a browser without JavaScript does."""

import html
import re
from urllib.parse import parse_qsl, urlsplit

from fastapi.testclient import TestClient

from bushwright.settings import Settings
from bushwright.web.app import create_app


def worker(database):
    return TestClient(create_app(Settings(database=str(database), saves_per_minute=0)), base_url="http://127.0.0.1")


def upload(client, content, name="pumps.csv"):
    return client.post("/schedules", files={"file": (name, content)})


def calculate(client, content, **choices):
    return client.post(upload(client, content).url, data=choices)


def links(page):
    """The address of each row's calculator, by its tag."""
    return {tag: html.unescape(url) for url, tag in re.findall(r'<a href="(/calculators/[^"]*)">([^<]*)', page.text)}


def beside(page, name):
    return str(page.url).partition("/results")[0] + f"/{name}"


def update(client, page, tag, **typed):
    """Opens a row, types in its calculator, and presses "Update the schedule"."""
    address = urlsplit(links(page)[tag])
    untouched = {"material": address.path.rpartition("/")[2], "shape": "bush", "units": "metric", "fitting": "press"}
    return client.post("/schedules/update", data=untouched | dict(parse_qsl(address.query)) | typed)


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", page.text)).split())
