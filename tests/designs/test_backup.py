"""`bushwright backup`, `restore` and `designs list`."""

import json
import sqlite3
import threading
from contextlib import closing
from pathlib import Path

import pytest
from typer.testing import CliRunner

from bushwright.cli import app
from bushwright.service.designs.saved import Designs
from bushwright.store.database import Database
from tests.support.designs import OWNER, STRANGER, save, sheet_of


def run(location, *arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--database", str(location)], catch_exceptions=False)


def ids_in(location):
    return {json.loads(line)["id"] for line in run(location, "designs", "list", "--json").stdout.splitlines()}


def change(file, statement):
    with closing(sqlite3.connect(file)) as connection, connection:
        connection.execute(statement)


def test_a_backup_among_writers_holds_everything_acknowledged_before_it(designs, location, tmp_path):
    acknowledged, finished = [save(designs).id], threading.Event()

    def write():
        while not finished.is_set():
            acknowledged.append(save(designs).id)

    writer = threading.Thread(target=write)
    writer.start()
    try:
        before = set(acknowledged)
        assert run(location, "backup", tmp_path / "backup.db").exit_code == 0
    finally:
        finished.set()
        writer.join()
    assert run(tmp_path / "new" / "restored.db", "restore", tmp_path / "backup.db").exit_code == 0
    assert before <= ids_in(tmp_path / "new" / "restored.db") <= set(acknowledged)


def test_restore_keeps_what_it_replaces(designs, location, tmp_path):
    early = save(designs)
    designs.revise(early.id, sheet_of(length="90"), OWNER, "Shorter", 1)
    opened = designs.open(early.id)
    run(location, "backup", tmp_path / "backup.db")
    late = save(designs)
    result = run(location, "restore", tmp_path / "backup.db")
    assert ids_in(location) == {early.id}
    assert designs.open(early.id) == opened
    assert ids_in(result.stdout.split("kept in ")[1].strip()) == {early.id, late.id}


def test_a_sqlite_backup_moves_to_any_database_with_its_owners(elsewhere, location, tmp_path):
    saved = save(elsewhere)
    run(elsewhere.database.name, "backup", tmp_path / "backup.db")
    assert run(location, "restore", tmp_path / "backup.db").exit_code == 0
    with Database(location) as database:
        assert Designs(database).open(saved.id) == elsewhere.open(saved.id)
        assert Designs(database).count(OWNER) == 1


SPOILERS = {
    "cut short": lambda file: file.write_bytes(file.read_bytes()[:-5000]),
    "not a database": lambda file: file.write_text("tag,shaft\n" * 100),
    "empty": lambda file: file.write_bytes(b""),
    "missing": Path.unlink,
    "newer": lambda file: change(file, "UPDATE alembic_version SET version_num = '9999'"),
    "sheet damaged": lambda file: change(file, "UPDATE revisions SET document = substr(document, 1, 500)"),
    "revision lost": lambda file: change(file, "DELETE FROM revisions"),
    "table lost": lambda file: change(file, "DROP TABLE receipts"),
}


@pytest.mark.parametrize("fault", SPOILERS)
def test_a_bad_backup_is_refused_and_changes_nothing(elsewhere, tmp_path, fault):
    location, first = elsewhere.database.name, save(elsewhere)
    run(location, "backup", tmp_path / "backup.db")
    second = save(elsewhere)
    SPOILERS[fault](tmp_path / "backup.db")
    result = run(location, "restore", tmp_path / "backup.db")
    assert result.exit_code == 1
    assert "backup.db" in result.stderr
    assert ids_in(location) == {first.id, second.id}


def test_restore_replaces_a_damaged_database_and_keeps_its_bytes(elsewhere, tmp_path):
    path, saved = elsewhere.database.path, save(elsewhere)
    run(path, "backup", tmp_path / "backup.db")
    elsewhere.database.close()
    path.write_bytes(b"wreck" * 1000)
    result = run(path, "restore", tmp_path / "backup.db")
    assert ids_in(path) == {saved.id}
    assert Path(result.stdout.split("kept in ")[1].strip()).read_bytes() == b"wreck" * 1000


def test_backup_overwrites_only_when_told_and_never_the_database(elsewhere, tmp_path):
    location, file = elsewhere.database.name, tmp_path / "backup.db"
    saved = save(elsewhere)
    file.write_text("precious")
    assert (run(location, "backup", file).exit_code, file.read_text()) == (1, "precious")
    assert run(location, "backup", file, "--overwrite").exit_code == 0
    assert run(location, "backup", location, "--overwrite").exit_code == 1
    assert ids_in(location) == ids_in(file) == {saved.id}


def test_a_mistyped_path_is_not_taken_for_an_empty_database(tmp_path):
    for command in (["backup", tmp_path / "backup.db"], ["designs", "list"]):
        assert "There is no Bushwright database" in run(tmp_path / "typo.db", *command).stderr
    assert list(tmp_path.iterdir()) == []


def test_the_list_covers_every_workspace_and_can_be_searched(designs, location):
    ours, theirs = save(designs), save(designs, STRANGER, tag="Rudder")
    assert ids_in(location) == {ours.id, theirs.id}
    _, line = run(location, "designs", "list", "--search", "rudder").stdout.splitlines()
    assert line.startswith(theirs.id)
    assert "150 × 175 × 100 mm" in line


def test_a_refused_password_is_not_printed(postgres):
    url = postgres.new_database().replace("bushwright:", "bushwright:wrong-secret")
    result = run(url, "designs", "list")
    assert result.exit_code == 1
    assert "cannot be reached" in result.stderr
    assert "wrong-secret" not in result.output


def spoil_a_page(file):
    """One that opening the database does not read."""
    with closing(sqlite3.connect(file)) as connection:
        (page,) = connection.execute("SELECT rootpage FROM sqlite_master WHERE name = 'revisions'").fetchone()
        (size,) = connection.execute("PRAGMA page_size").fetchone()
    with file.open("r+b") as pages:
        pages.seek((page - 1) * size)
        pages.write(b"\xff" * size)


@pytest.mark.parametrize("spoil", [spoil_a_page, SPOILERS["sheet damaged"], SPOILERS["revision lost"]])
def test_a_damaged_database_never_replaces_a_good_backup_and_is_restored_from_it(elsewhere, tmp_path, spoil):
    path, saved, file = elsewhere.database.path, save(elsewhere), tmp_path / "backups" / "good.sqlite3"
    run(path, "backup", file)
    good = file.read_bytes()
    elsewhere.database.close()
    spoil(path)
    result = run(path, "backup", file, "--overwrite")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "No backup was written" in result.stderr
    assert [each.read_bytes() for each in file.parent.iterdir()] == [good]
    assert run(path, "restore", file).exit_code == 0
    assert elsewhere.open(saved.id).sheet == sheet_of()
