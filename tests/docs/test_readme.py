"""The README and the pages that it lists say what is so."""

import re
import shutil

import pytest
from docs.transcripts import ROOT, assert_prints, blocks, commands, pattern, run

README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_rule_is_the_shipped_one():
    [rule] = [text for kind, text in blocks("README.md") if kind == "rules"]
    assert re.search(pattern(rule), (ROOT / "rulebase/editions/irc-2021/R308.4.rules").read_text("utf-8"))


def test_the_verdict_is_what_the_command_prints():
    [(command, shown)] = commands("README.md")
    assert_prints(command, shown, ROOT)


def test_the_command_that_ends_the_set_up_succeeds():
    [command] = re.findall(r"&& \.venv/bin/(muntin .*)", README)
    assert run(command, ROOT).returncode == 0


@pytest.mark.parametrize("command", re.findall(r"\| `(muntin (?!serve).*)` \|", README))
def test_each_listed_command_runs(command, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    ran = run(command, tmp_path)
    assert ran.returncode in (0, 1), ran.stderr
    assert "Traceback" not in ran.stderr
    assert ran.stdout or list(tmp_path.glob("*.docx"))


def test_the_guide_to_a_review_goes_as_shown(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for command, shown in commands("docs/guides/reviewing.md"):
        assert_prints(command, shown, tmp_path)
    assert (tmp_path / "letter.docx").is_file()


def test_every_page_is_listed():
    lists = README + (ROOT / "docs/reference/codes.md").read_text("utf-8").replace("(", "(docs/reference/")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in lists] == []


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)", page.read_text(encoding="utf-8"))
    for file, anchor in links:
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


def test_the_example_of_the_api_runs(monkeypatch, capsys):
    [example] = [text for kind, text in blocks("docs/reference/api.md") if kind == "python"]
    monkeypatch.chdir(ROOT)
    exec(example, {})
    assert "2406.3 item 7" in capsys.readouterr().out


def test_the_architecture_page_names_every_folder_of_the_engine():
    diagram = (ROOT / "docs/developing/architecture.md").read_text(encoding="utf-8").split("```")[1]
    folders = {path.parent.name for path in ROOT.glob("engine/*/__init__.py")}
    assert folders - set(re.findall(r"\w+", diagram)) == set()
