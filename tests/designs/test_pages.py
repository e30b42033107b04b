"""Saving from the form, and the pages of a saved design, as a browser without JavaScript meets them."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime

import pytest
from sqlalchemy import event

from bushwright.service.designs.keys import new_id, workspace_of
from bushwright.store.changes import add_designs
from bushwright.store.records import Draft, NewDesign
from bushwright.web.designs.access import COOKIE
from tests.support.designs import JOB, OWNER, STRANGER, boxes_in, posted, sheet_of


def press_save(visitor, **fields):
    return visitor.post("/designs", data=JOB | fields)


def saved_link(visitor, **fields):
    reply = press_save(visitor, **fields)
    assert reply.status_code == 303, reply.text
    return reply.headers["location"]


def stored(visitor, sheet):
    """As an earlier version would have left it."""
    new = NewDesign(new_id(), workspace_of(OWNER), Draft.of(sheet, datetime(2020, 2, 3, tzinfo=UTC)))
    with visitor.app.state.designs.database.writing() as connection:
        add_designs(connection, [new])
    return f"/d/{new.id}"


def test_a_double_click_on_a_first_visit_makes_one_design_that_is_ours(visitor):
    first = saved_link(visitor, _key="page-load")
    visitor.cookies.clear()  # the browser dropped the first reply
    assert saved_link(visitor, _key="page-load") == first
    assert visitor.get("/designs").text.count(f'href="{first}"') == 1
    assert saved_link(visitor, _key="page-load", length="90") != first


def test_a_bad_job_comes_back_in_its_form(visitor):
    reply = press_save(visitor, shaft="wide")
    assert (reply.status_code, boxes_in(reply.text)["shaft"], boxes_in(reply.text)["tag"]) == (422, "wide", "P-101")
    assert press_save(visitor, material="cheese").status_code == 422


def test_the_second_of_two_tabs_is_told_and_loses_nothing(visitor):
    link = saved_link(visitor)
    tab = boxes_in(visitor.get(f"{link}/1/edit", follow_redirects=True).text)
    assert saved_link(visitor, **tab | {"length": "90", "_note": "First tab"}) == link
    told = press_save(visitor, **tab | {"length": "80", "_note": "Second tab"})
    assert told.status_code == 409
    assert f'href="{link}/changes?from=1&amp;to=2"' in told.text
    assert press_save(visitor, **boxes_in(told.text)).status_code == 409
    assert "yours will stand: <b>Length</b>" in told.text
    assert saved_link(visitor, **boxes_in(told.text), _keep_mine="2") == link
    assert [visitor.get(f"{link}/{n}.json").json()["typed"]["length"] for n in (1, 2, 3)] == ["100", "90", "80"]
    assert "Second tab" in visitor.get(link).text
    assert "revision 3" in visitor.get(f"{link}/1").text
    changes = visitor.get(f"{link}/changes?from=1&to=3").text
    assert "100.000 mm" in changes and "80.000 mm" in changes and "90.000 mm" not in changes


def test_edit_on_a_page_that_is_out_of_date_does_not_silently_undo_the_latest(visitor):
    link = saved_link(visitor)
    saved_link(visitor, length="90", _design=link[3:], _base="1")
    tab = boxes_in(visitor.get(f"{link}/1/edit", follow_redirects=True).text)
    assert press_save(visitor, **tab).status_code == 409


def test_an_edit_of_a_design_deleted_meanwhile_can_be_kept(visitor):
    link = saved_link(visitor)
    tab = boxes_in(visitor.get(f"{link}/1/edit", follow_redirects=True).text)
    visitor.post(link.replace("/d/", "/designs/") + "/delete")
    told = press_save(visitor, **tab | {"length": "80", "_note": "Shorter"})
    assert (told.status_code, boxes_in(told.text)["_note"]) == (404, "Shorter")
    assert visitor.get(saved_link(visitor, **boxes_in(told.text)) + ".json").json()["typed"]["length"] == "80"


def edit_form(visitor, link, number=1):
    return boxes_in(visitor.get(f"{link}/{number}/edit", follow_redirects=True).text)


def latest(visitor, link):
    return visitor.get(f"/api/v1/designs/{link[3:]}").json()


def test_keeping_both_changes_keeps_the_meaning_of_a_bare_number(visitor):
    link = saved_link(visitor, shaft="150 mm h7", housing="175 mm H7", project="Dam")
    tab = edit_form(visitor, link)
    saved_link(visitor, **tab | {"units": "imperial", "_units": "imperial", "length": "3", "project": ""})
    assert saved_link(visitor, **tab | {"housing": "176 H7", "_keep_both": "2"}) == link
    inputs = latest(visitor, link)["sheet"]["inputs"]
    assert (round(inputs["length"]["value"], 6), inputs["housing"]["value"], "project" in inputs) == (76.2, 176, False)


def test_keeping_both_changes_keeps_the_meaning_of_a_comma(visitor):
    link = saved_link(visitor, decimal_mark="point", load="1 kN", motion="static")
    tab = edit_form(visitor, link) | {"decimal_mark": "point", "motion": "static"}
    saved_link(visitor, **tab | {"decimal_mark": "comma", "load": "1,250 kN"})
    saved_link(visitor, **tab | {"length": "90", "_keep_both": "2"})
    assert latest(visitor, link)["sheet"]["inputs"]["load"]["value"] == 1250


def test_a_save_with_no_change_adds_nothing_on_the_page_but_does_through_the_api(visitor):
    link = saved_link(visitor, checked_by="Ann")
    unchanged = saved_link(visitor, **edit_form(visitor, link) | {"shape": "bush", "length": "100 mm"})
    assert "no revision was added" in visitor.get(unchanged).text
    assert latest(visitor, link)["revision"] == 1
    assert (
        visitor.post(f"/api/v1/designs/{link[3:]}/revisions", json=JOB | {"checked_by": "Ann"}).json()["revision"] == 2
    )
    for number, change in enumerate(({"checked_by": "Bob"}, {"_note": "Approved"}), 2):
        saved_link(visitor, **edit_form(visitor, link, number) | change)
        assert latest(visitor, link)["revision"] == number + 1


def test_the_same_inputs_make_a_revision_if_todays_method_differs(visitor):
    sheet = sheet_of()
    sheet.values["od"].value = 177.77
    link, visitor.cookies[COOKIE] = stored(visitor, sheet), OWNER
    assert saved_link(visitor, **edit_form(visitor, link)) == link
    assert latest(visitor, link)["revision"] == 2


@pytest.mark.parametrize("action", ["edit", "copy"])
def test_checked_by_is_not_carried_on(visitor, action):
    link = saved_link(visitor, checked_by="Ann", calculated_by="Bob")
    boxes = boxes_in(visitor.get(f"{link}/1/{action}", follow_redirects=True).text)
    assert (boxes["calculated_by"], "checked_by" in boxes) == ("Bob", False)


def test_the_list_leads_with_the_headline_and_shows_the_shape_and_the_zone(visitor):
    with_headline, without = sheet_of(), sheet_of(tag="Old")
    with_headline.headline, without.headline = "The fit passes. Load and speed were not given.", ""
    stored(visitor, with_headline), stored(visitor, without)
    visitor.cookies[COOKIE] = OWNER
    listed = visitor.get("/designs").text
    assert [listed.count(text) for text in (with_headline.headline, ">Incomplete<", "plain bush", "02-03 UTC")] == [
        1,
        1,
        2,
        2,
    ]


def test_refusals_speak_to_a_machinist(visitor):
    design = posted(visitor)
    for path in (f"/d/{design}/1/edit", "/designs/export"):
        shown = visitor.get(path).text
        assert "no key yet" in shown and "Bearer" not in shown and "Unauthorized" not in shown
    blank = visitor.post("/designs", data={"material": "thorplas"}).text
    assert "Still needed: Shaft, Housing bore, Length." in blank
    assert "Colour: There is no such field." in press_save(visitor, colour="red").text


def test_viewing_never_recalculates_and_recheck_shows_the_difference(visitor):
    sheet = sheet_of()
    assert "Nothing differs" in visitor.get(stored(visitor, sheet) + "/1/recheck").text
    for key in ("od", "od_machined"):
        sheet.values[key].value, sheet.values[key].min, sheet.values[key].max = 177.77, 177.72, 177.82
    link = stored(visitor, sheet)
    shown = visitor.get(link).text
    assert "177.77" in shown and "2020-02-03" in shown
    assert "177.72 – 177.82 mm" in visitor.get(f"{link}/1/recheck").text
    assert visitor.get(f"{link}.json").json()["values"]["od"]["value"] == 177.77


@pytest.mark.parametrize(
    ("key", "verdict", "said"),
    [
        ("od_machined", "incomplete", "change the part"),
        ("interference", "pass", "judge it differently"),
        ("interference", "incomplete", "The part and the verdict are the same"),
    ],
)
def test_a_recheck_says_first_whether_the_part_or_its_verdict_changes(visitor, key, verdict, said):
    sheet = sheet_of()
    sheet.values[key].value, sheet.verdict = 1.77, verdict
    assert said in visitor.get(stored(visitor, sheet) + "/1/recheck").text


def test_a_design_in_a_withdrawn_material_still_opens(visitor):
    sheet = sheet_of()
    sheet.material = sheet.vendor = "withdrawn"
    sheet.typed["its_own_field"] = "1"
    link = stored(visitor, sheet)
    visitor.cookies[COOKIE] = OWNER
    assert visitor.post(f"/designs/{link[3:]}/readings", data={"worn_clearance": "9"}).status_code == 303
    files = [f"{link}.{extension}" for extension in ("pdf", "svg", "dxf", "json")]
    for path in (link, *files, f"{link}/changes", f"{link}/1/inspect", "/designs?q=thorplas", "/designs/due"):
        assert visitor.get(path).status_code == 200, path
    assert visitor.post("/designs/import", files={"file": visitor.get("/designs/export").content}).status_code == 200
    for action in ("edit", "copy", "recheck"):
        assert "no longer among the materials" in visitor.get(f"{link}/1/{action}").text


def test_files_carry_the_frozen_link(visitor):
    link = saved_link(visitor)
    assert visitor.get(f"{link}.pdf").content.startswith(b"%PDF")
    assert "ENTITIES" in visitor.get(f"{link}/1.dxf").text
    assert f"http://testserver{link}/1" in visitor.get(link).text


def test_a_deletion_can_be_undone(visitor):
    link = saved_link(visitor)
    actions = link.replace("/d/", "/designs/")
    assert f"{actions}/restore" in visitor.post(f"{actions}/delete", follow_redirects=True).text
    assert visitor.get(link).status_code == 404
    visitor.post(f"{actions}/restore")
    assert visitor.get(link).status_code == 200


def test_typed_text_stays_text(visitor):
    link = saved_link(visitor, tag="<b>x", customer="<b>y")
    saved_link(visitor, tag="<b>z", _design=link[3:], _note="<b>note")
    for path in (link, f"{link}/changes", f"{link}/1/recheck", "/designs?q=<b>"):
        shown = visitor.get(path).text
        assert "&lt;b&gt;" in shown
        assert not any(f"<b>{text}" in shown for text in ("x", "y", "z", "note", '"'))


def test_a_key_is_carried_to_another_device(visitor):
    there, here = posted(visitor), saved_link(visitor)
    own_key = visitor.cookies[COOKIE]
    assert own_key in visitor.get("/designs/workspace").text
    for mistyped in (OWNER[:-1], STRANGER):
        assert visitor.post("/designs/workspace", data={"key": mistyped}).status_code == 422
        assert visitor.cookies[COOKIE] == own_key
    listed = visitor.post("/designs/workspace", data={"key": f" {OWNER}\n", "merge": "on"}, follow_redirects=True).text
    assert there in listed and here in listed


def test_a_bad_import_is_explained_on_the_page(visitor):
    reply = visitor.post("/designs/import", files={"file": b"tag,shaft"})
    assert (reply.status_code, "not JSON" in reply.text) == (422, True)
    assert visitor.post("/designs/import", data={"file": "text"}).status_code == 422


def test_a_locked_database_keeps_the_form(open_site, tmp_path):
    visitor = open_site(lock_timeout=0.05)
    with closing(sqlite3.connect(tmp_path / "designs.sqlite3")) as other_program:
        other_program.execute("BEGIN IMMEDIATE")
        reply = press_save(visitor)
    assert (reply.status_code, "retry-after" in reply.headers, "is locked" in reply.text) == (503, True, True)
    assert saved_link(visitor, **boxes_in(reply.text))
    assert boxes_in(reply.text)["shaft"] == "150 h7"


def test_a_full_disk_keeps_the_form_and_what_was_saved(visitor):
    link, database = saved_link(visitor), visitor.app.state.designs.database
    database.close()
    # SQLite reports this limit with the same error as a full disk.
    event.listen(database.engine, "connect", lambda connection, _: connection.execute("PRAGMA max_page_count=1"))
    replies = (press_save(visitor) for _ in range(20))
    reply = next(each for each in replies if each.status_code != 303)
    assert (reply.status_code, "is full" in reply.text, boxes_in(reply.text)["shaft"]) == (507, True, "150 h7")
    assert visitor.get(link).status_code == 200


def test_a_damaged_sheet_is_reported_and_never_shown(visitor):
    link = saved_link(visitor)
    with visitor.app.state.designs.database.writing() as connection:
        connection.exec_driver_sql("UPDATE revisions SET document = substr(document, 1, 500)")
    reply = visitor.get(link)
    assert (reply.status_code, "sheet is damaged" in reply.text) == (503, True)
