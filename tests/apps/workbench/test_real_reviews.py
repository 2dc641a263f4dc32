"""Real files, taken to a letter in Chromium in a few answers."""

import re

import docx
import pytest

# The answers are model-labelled. Kegonsa's are read from its drawings, and what was in doubt is ticked.
ENTRY = ["TW207 2", "TW207 2#2", "TW210 72"]
UPSTAIRS = ["CX15", *(f"CX15#{n}" for n in range(2, 11)), "CW15#3", "CW15#4"]
KEGONSA = {
    "project": (None, ["bath", "stairs"]),
    "occupancy": ("R-3", []),
    "door 24 in": (None, [*ENTRY, "TW265 10", "TW265 10#2", "AR281", "AR281#2", "CX15#7", "AX281#5"]),
    "bath": (None, ["CX15#6", "CX15#7"]),
    "stairs": (None, ["AW251#2", "TW210 72", "AX281#5"]),
    "low 18 in": (None, [*UPSTAIRS, *ENTRY, "CW15", "CW15#2"]),
    "bottom_edge": ("17 in", UPSTAIRS),
    "walking_surface_distance": ("0 in", [*UPSTAIRS, *ENTRY]),
}
# Its baths have no windows.
DUPLEX = {"project": (None, ["bath"]), "occupancy": ("R-3", []), "bath": (None, [])}


def review(page, expect, known):
    """Answers the questions as they come, until all that is known has been asked. Returns how many."""
    known, given = dict(known), 0
    while known:
        expect(page.locator(".steps-panel h2")).to_have_text(f"Question {given + 1}")
        form, given = page.locator(".steps-panel form"), given + 1
        if (key := form.get_attribute("data-fact")) not in known:
            form.get_by_role("button", name="Don’t know").click()
            continue
        value, ticked = known.pop(key)
        if value:
            form.locator("input[type=text]").fill(value)
        script = "(all, ids) => all.forEach((box) => box.checked === ids.includes(box.value) || box.click())"
        form.locator(".ticks [value]").evaluate_all(script, ticked)
        form.locator(".primary").click()
    expect(page.locator(".answers li")).to_have_count(given)
    return given


@pytest.mark.parametrize(
    ("name", "code", "known", "most", "item"),
    [
        ("kegonsa_window_schedule.csv", "irc-2021", KEGONSA, 10, r"CX15.* safety glazing.*R308\.4\.3"),
        ("kegonsa_window_schedule.csv", "ibc-2003", KEGONSA, 10, r"CX15.* safety glazing.*2406\.3 item 7"),
        ("duplex.ifc", "irc-2021", DUPLEX, 4, r"Living Room A102.* safety glazing.*R308\.4\.1"),
        ("duplex.ifc", "ibc-2003", DUPLEX, 4, r"Living Room A102.* safety glazing.*2406\.3 item 1"),
    ],
    ids=["kegonsa-irc", "kegonsa-2003", "duplex-irc", "duplex-2003"],
)
def test_a_letter_in_a_few_answers(shared, new_page, client, expect, name, code, known, most, item):
    page = new_page
    client.put("/api/workspace/code", json={"code": code})
    page.goto("/")
    page.set_input_files("input[type=file]", shared / "real" / name)
    expect(page.locator(".steps-panel h2")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.locator(".question input").first).to_be_focused()

    answers = review(page, expect, {k: v for k, v in known.items() if k != "occupancy" or "ibc" in code})
    settled, panes = map(int, re.findall(r"\d+", page.locator(".settled").inner_text()))
    print(f"{name} under {code}: {settled} of {panes} settled in {answers} answers")
    assert answers <= most
    assert settled >= 0.8 * panes

    page.get_by_role("link", name="write the letter").click()
    page.get_by_label("Permit").fill("B-26-114")
    with page.expect_download() as letter:
        page.get_by_role("button", name="Word letter").click()
    with open(letter.value.path(), "rb") as stream:
        rows = [" ".join(c.text for c in r.cells) for t in docx.Document(stream).tables for r in t.rows]
    assert "Permit B-26-114" in rows
    assert any(re.search(item, row) for row in rows)
    assert not re.search(r"[0-3][\w$]{21}|[a-z]_[a-z]", " ".join(rows))
