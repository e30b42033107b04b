"""A file carries the warnings that its page does."""

from bushwright.service.designs.exporting import export, export_parts
from bushwright.service.designs.importing import import_archive
from bushwright.service.designs.saved import Designs
from bushwright.store.database import Database
from tests.support.designs import OWNER, save, sheet_of
from tests.support.files import pdf_pages, svg_texts


def test_a_superseded_or_imported_revision_says_so_on_every_page(visitor, elsewhere, tmp_path):
    moved = save(elsewhere)
    elsewhere.revise(moved.id, sheet_of(length="90"), OWNER, "Shorter", 1)
    [ids] = export_parts(elsewhere.database, OWNER, 10**9)
    with Database(tmp_path / "designs.sqlite3") as database:
        import_archive(database, b"".join(export(elsewhere.database, ids)), OWNER, lambda sheet: None)
        local = save(Designs(database))

    def warnings(text):
        return ("the latest is revision 2" in text, "Imported from a file" in text)

    for path, expected in ((f"{moved.id}/1", (True, True)), (moved.id, (False, True)), (local.id, (False, False))):
        pages = pdf_pages(visitor.get(f"/d/{path}.pdf").content)
        drawing = " ".join(svg_texts(visitor.get(f"/d/{path}.svg").content))
        assert set(map(warnings, (*pages, drawing, visitor.get(f"/d/{path}").text))) == {expected}
