import pytest
from inputs.drawings.drafting import Drawing

from muntin.glazing.reading import read_subjects


@pytest.fixture
def drawing(tmp_path):
    """A set with its first sheet begun."""
    return Drawing(tmp_path / "set.pdf").sheet("A-601")


@pytest.fixture
def read_set(code):
    return lambda drawing, **options: read_subjects(code, [drawing.save()], **options)
