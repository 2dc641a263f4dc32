import openpyxl
import pytest

import muntin
from muntin.glazing.reading import read_subjects


@pytest.fixture(scope="session")
def code():
    return muntin.load_code("ibc-2003")


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def read(code, write):
    """Reads the text as a file called plans.csv, or by the name given."""
    return lambda text, name="plans.csv", **options: read_subjects(code, [write(name, text)], **options)


@pytest.fixture
def workbook(tmp_path):
    """Saves a workbook with the given rows on each sheet, once `edit` has had its way with it."""

    def workbook(sheets, edit=None):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        if edit:
            edit(book)
        book.save(tmp_path / "plans.xlsx")
        return tmp_path / "plans.xlsx"

    return workbook


@pytest.fixture
def facts(code):
    """What is stated of each subject, by id, as a user would type it. A title states nothing."""

    def facts(subjects):
        return {
            subject_id: {
                name: "unreadable" if entry.unreadable else code.facts[name].kind.format(entry.value)
                for name in subjects.columns
                if (entry := subjects.entry(name, row)).value is not None or entry.unreadable
                if not entry.source.startswith(("from the title", "from the remark"))
            }
            for row, subject_id in enumerate(subjects.ids)
        }

    return facts
