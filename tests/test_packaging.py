"""What a wheel will hold."""

import fnmatch
import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
SETUP = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]


def shipped_files():
    for package, folder in SETUP["package-dir"].items():
        for path in (ROOT / folder).rglob("*"):
            if path.is_file() and "__pycache__" not in path.parts:
                yield Path(package, path.relative_to(ROOT / folder))


def test_every_package_is_listed():
    found = {".".join(path.parent.parts) for path in shipped_files() if path.suffix == ".py"}
    assert found == set(SETUP["packages"])


def test_every_data_file_is_listed():
    patterns = [
        f"{package}.{glob}".replace("**/", "*").replace("/", ".")
        for package, globs in SETUP["package-data"].items()
        for glob in globs
    ]
    data = [".".join(path.parts) for path in shipped_files() if path.suffix != ".py"]
    assert [name for name in data if not any(fnmatch.fnmatch(name, pattern) for pattern in patterns)] == []
