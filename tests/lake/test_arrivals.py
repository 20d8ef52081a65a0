"""Files that arrive by themselves: revisions under new names, documents, pictures and unfinished uploads."""

import io
import shutil
import zipfile

import pytest

from hfc23.accounting import interventions
from hfc23.base import notices
from hfc23.errors import InputError
from hfc23.lake import catalog
from hfc23.lake.scan import name_order
from hfc23.readers.formats.unread import why_skipped
from lake.test_archive import export, stored
from plant import Books, Plant
from sites import copy_case


@pytest.fixture
def site(tmp_path):
    folder = copy_case("v06-table-2", tmp_path)
    shutil.rmtree(folder / "exports")
    return folder


def declare(site, files, revisions):
    with (site / "site.yml").open("a") as file:
        file.write(f"sources: [{{files: '{files}', revisions: {revisions}}}]\n")


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_names_are_ordered_without_their_extension_and_with_numbers_by_value():
    names = ["a-03.xlsx", "a-03 rev2.csv", "A-03 rev3.csv.gz", "a-03 rev10.csv", "a-04.csv"]

    assert sorted({*names}, key=name_order) == names


def test_by_name_the_last_name_wins_whenever_it_came_and_other_files_still_conflict(site):
    export(site, "erp/a_rev10.csv", (1, 97))
    export(site, "erp/a_rev2.csv", (1, 96), (2, 96))
    assert stored(site)[0] == (1, 97, False, "erp/a_rev10.csv")

    declare(site, "erp", "by_name")
    assert stored(site)[0] == (1, 97, True, "erp/a_rev10.csv")

    export(site, "erp/a.csv", (1, 95), (2, 95), (3, 95), (4, 95))
    export(site, "lab.csv", (4, 94))
    assert [reading[1:3] for reading in stored(site)] == [(97, True), (96, True), (95, True), (95, False)]


def test_by_arrival_the_last_file_wins_except_over_a_correction(site):
    declare(site, "*", "by_arrival")
    export(site, "z10.csv", (1, 95), (2, 95), (3, 95))
    export(site, "z9.csv", (3, 94))
    export(site, "corrections/c.csv", (2, 90))
    stored(site)
    export(site, "a.csv", (1, 96), (2, 96))

    assert stored(site) == [(1, 96, True, "a.csv"), (2, 90, True, "corrections/c.csv"), (3, 95, True, "z10.csv")]


def test_a_revising_file_is_an_intervention_with_its_tonnes(tmp_path):
    works = Plant("2012-01-01", "2012-01-05").line("L1", hcfc22=12, hfc23=0.24).facility("D1", inlet=0.24)
    works.config["sources"] = [{"files": "jan*", "revisions": "by_name"}]
    lower = [(tag, "2012-01-03 00:00", 0.2, "Good") for tag in ("L1-A", "L1-B")]
    books = Books(works.write(tmp_path, {"jan.csv": works.rows(), "jan_rev2.csv": lower}), "2012-01-05")

    interventions.work_out(books.db, books.site.config.variants)

    assert len(books.rows("check_revised_readings")) == 2
    assert books.one("reading_interventions", "kind", "source_file", "moved_t") == (
        "revision",
        "exports/jan_rev2.csv",
        pytest.approx(0.2 - 0.24),
    )


def test_documents_are_skipped_with_a_note_and_the_exports_beside_them_are_read(site):
    data = export(site, "a.csv", (1, 95)).read_text()
    (site / "exports/certificate.pdf").write_bytes(b"%PDF-1.7")
    (site / "exports/b.zip").write_bytes(zipped({"b.csv": data.replace("-01 ", "-02 "), "photo.png": b"\x89PNG"}))
    (site / "exports/c.csv.filepart").write_text(data.replace("-01 ", "-03 ")[:-2])
    told = []

    with notices.sent_to(told.append):
        assert stored(site) == [(1, 95, True, "a.csv"), (2, 95, True, "b.zip")]

    assert [text.partition(", so it is skipped")[0] for text in told] == [
        "exports/c.csv.filepart: Its name says that it is still being transferred",
        "exports/certificate.pdf: It is a PDF",
    ]
    assert [entry.name for entry in catalog.load(site / "lake")] == ["a.csv", "b.zip"]


def test_a_spreadsheet_that_cannot_be_read_is_still_refused(site):
    export(site, "a.ods").write_bytes(zipped({"META-INF/manifest.xml": "", "content.xml": ""}))

    with pytest.raises(InputError, match="office document"):
        stored(site)


@pytest.mark.parametrize(
    ("name", "content", "form"),
    [
        ("scan", b"\xff\xd8\xff\xe0", "a picture"),
        ("scan.tif", b"II*\0", "a picture"),
        ("trend.bmp", b"BM\x36\x10\0\0\0\0\0\0", "a picture"),
        ("trend.svg", b'<?xml version="1.0"?>\n<svg xmlns="">', "a picture"),
        ("letter.docx", zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "a text document"),
        ("letter.doc", b"\xd0\xcf\x11\xe0", "a text document"),
        ("book.xls", b"\xd0\xcf\x11\xe0", None),
        ("a.csv", b"BM-101,time\n", None),
        ("a.pdf", b"tag,time,value\n", None),
        ("a.zip", b"PK\x03\x04 cut short", None),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_document_is_known_by_its_content(tmp_path, name, content, form):
    (tmp_path / name).write_bytes(content)

    why = why_skipped(tmp_path / name)

    assert why.startswith(f"It is {form},") if form else why is None
