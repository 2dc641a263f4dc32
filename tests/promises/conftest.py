import shutil
from pathlib import Path

import pytest

collect_ignore_glob = ["format-*"]


@pytest.fixture
def in_format_1(tmp_path, monkeypatch):
    """Works in a copy, so that no command can change the stored files."""
    monkeypatch.chdir(shutil.copytree(Path(__file__).parent / "format-1", tmp_path / "stored"))
