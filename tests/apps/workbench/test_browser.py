"""The four jobs, in Chromium."""

import shutil
from pathlib import Path

from muntin import load_code

FIRST = 'amendment town "Town" amends ibc-2003\n'


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def go(page, job):
    page.get_by_role("navigation", name="Jobs").get_by_role("link", name=job).click()


def tab(page, name):
    page.get_by_role("navigation", name="Views").get_by_role("link", name=name).click()


def drop(page, name, text):
    script = (
        "([name, text]) => { const d = new DataTransfer(); d.items.add(new File([text], name)); return d }"
    )
    page.dispatch_event(".drop", "drop", {"dataTransfer": page.evaluate_handle(script, [name, text])})


def row(page, id):
    return page.locator(".verdicts tbody tr", has=button(page, id))


def test_it_asks_for_the_code_once(new_page, expect):
    page, title = new_page, "International Residential Code, 2021 edition"
    page.goto("/#/read")
    page.get_by_role("button", name=title).click()
    expect(page.locator(".book h1")).to_have_text("Section R308")
    page.evaluate("localStorage.clear()")
    page.goto("/")
    expect(page.locator(".review .page")).to_contain_text(f"Under {title}")
    expect(page.locator("#code option:checked")).to_have_text("2021 International Residential Code")


def test_review(page, expect, examples):
    page.set_input_files("input[type=file]", examples / "house.csv")
    expect(page.locator("[data-standing=lacking] button")).to_have_text(["W1", "W2", "W5"])
    tab(page, "Table")
    expect(page.locator(".verdicts tbody tr")).to_have_count(12)
    expect(row(page, "W6")).to_contain_text("Needs information")

    button(page, "Answer height above the stair").click()
    page.keyboard.type("36\n")
    expect(page.locator("dialog .fault")).to_contain_text("unit")
    page.keyboard.type(" in\n")
    expect(row(page, "W6")).to_contain_text("Violates")
    page.reload()
    expect(row(page, "W6")).to_contain_text("Violates")

    page.get_by_role("button", name="does not show it").click()
    expect(page.locator(".verdicts tbody th button")).to_have_text(["W1", "W2", "W5", "W6"])
    button(page, "Width").click()
    expect(page.locator(".verdicts tbody th button")).to_have_text(["W1", "W6", "W5", "W2"])

    button(page, "W5").focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".plain-answer")).to_contain_text("needs safety glazing, Category II")
    expect(page.locator(".grounds")).to_contain_text("12 in above the floor")
    expect(page.locator(".fixes")).to_contain_text("18 in")
    assert page.locator(".drawing").evaluate("image => image.naturalWidth") > 0
    assert "bottom_edge" not in page.locator(".subject").inner_text()
    page.get_by_text("The full trace").click()
    expect(page.locator(".finding[open]")).to_contain_text("bottom_edge (12 in) < 18 in")
    page.keyboard.press("Escape")
    expect(button(page, "W2")).to_be_focused()
    page.go_forward()
    expect(page.locator(".subject h2")).to_contain_text("W2")
    page.go_back()
    expect(button(page, "W2")).to_be_focused()

    with page.expect_download() as html:
        page.get_by_text("HTML report").click()
    assert html.value.suggested_filename == "house-report.html"
    assert "W6" in Path(html.value.path()).read_text("utf-8")
    button(page, "Undo Height above the stair").click()
    expect(page.locator(".verdicts tbody th button")).to_have_text(["W1", "W5", "W2"])


def test_one_answer_for_the_rows_of_many_pages(page, expect):
    rows = "".join(f"W{n},window,{40 + n % 50} in,5 ft,none,0 in,annealed\n" for n in range(500))
    drop(page, "tower.csv", "id,element,width,height,near,walking surface distance,glass\n" + rows)
    tab(page, "Table")
    expect(page.locator(".pager")).to_contain_text("1 to 100 of 500")
    page.get_by_label("Filter the table").fill("W49")
    expect(page.locator(".questions [data-fact=bottom_edge]")).to_contain_text("11 panes")
    button(page, "Answer sill height").click()
    page.keyboard.type("30 in\n")
    expect(page.locator(".answers")).to_contain_text("W49, W490, W491 and 8 more")
    button(page, "Show all").click()
    expect(page.locator(".questions [data-fact=bottom_edge]")).to_contain_text("489 panes")
    button(page, "Answer sill height").click()
    page.keyboard.type("6 in\n")
    expect(page.locator(".counts button").first).to_contain_text("489")


def test_a_schedule_with_its_own_headers_and_type_codes(page, expect):
    schedule = "Zz,Qq,Glass,Width\nA,window,GL-1,3 ft\n"
    page.get_by_text("Say how to read a schedule").click()
    page.get_by_label("Columns").fill('Zz = id\n--column "Qq=element"')
    drop(page, "odd.csv", schedule)
    tab(page, "Table")
    expect(row(page, "A")).to_contain_text("window")
    button(page, "Options").click()
    legend = {"name": "legend.yaml", "mimeType": "text/plain", "buffer": b"GL-1: 1/4 in tempered\n"}
    page.get_by_label("Legend").set_input_files(legend)
    button(page, "Apply").click()
    expect(row(page, "A")).to_contain_text("tempered")


def test_users_text_stays_text(page, expect, folder):
    markup = "<img src=x onerror=document.title='run'>"
    (folder / "town.rules").write_text(
        f'amendment town "{markup}" amends ibc-2003\namend 2406.3 item 7: restate says "{markup}"\n'
    )
    page.reload()
    page.get_by_label("Code").select_option("town.rules")
    page.wait_for_selector(".drop")
    drop(page, "a.csv", f"id,room,element,width,height\n{markup},{markup},window,2 ft,{markup}\n")
    page.locator(".places button").click()
    expect(page.locator(".subject h2")).to_contain_text(markup)
    for place, part in (("read/2406.3", ".local-change"), ("amend/file/town.rules", ".redline ins")):
        assert page.locator("img[src=x]").count() == 0
        page.goto(f"/#/{place}")
        expect(page.locator(part).first).to_contain_text("onerror")
    assert page.locator("img[src=x]").count() == 0


def test_ask(page, expect):
    def answer(fact, text):
        expect(page.locator(f"[data-fact={fact}] input[type=text]")).to_be_focused()
        page.keyboard.type(f"{text}\n")

    go(page, "Ask")
    page.get_by_label("Window or sidelight").press("Space")
    page.keyboard.press("Enter")
    page.get_by_label("None of these").check()
    button(page, "Next").click()
    answer("bottom_edge", "30 in")
    expect(page.locator(".conclusion")).to_contain_text("No. It does not need safety glass.")

    button(page, "Back").click()
    expect(page.locator("[data-fact=bottom_edge] input")).to_have_value("30 in")
    button(page, "Don’t know").click()
    answer("width", "4 ft")
    answer("height", "5 ft")
    page.wait_for_selector("[data-fact=walking_surface_distance]")
    page.reload()
    answer("walking_surface_distance", "0 in")
    expect(page.locator(".conclusion")).to_contain_text("It cannot be told yet.")

    button(page, "Answer sill height").click()
    answer("bottom_edge", "6 in")
    expect(page.locator(".conclusion")).to_contain_text("Category II")
    expect(page.locator(".grounds")).to_contain_text("6 in above the floor")

    # What was said of the window must not be taken as said of a door.
    button(page, "Change element").click()
    page.get_by_label("Storm door").check()
    button(page, "Next").click()
    expect(page.get_by_label("Your answers").locator("li")).to_have_count(1)


def test_read(page, expect, folder, examples):
    shutil.copy(examples / "springfield.rules", folder)
    page.reload()
    page.get_by_label("Code").select_option("springfield.rules")
    go(page, "Read")
    page.get_by_label("Search the code").fill("panel beside a door")
    page.keyboard.press("Enter")
    item = page.locator('.entry[data-id="2406.3 item 6"]')
    expect(item).to_have_attribute("aria-current", "true")
    expect(item.locator("> pre")).to_contain_text("door_distance <= 36 in")
    expect(item.locator("> .local-change")).to_contain_text("Springfield Ordinance 12")
    expect(page.locator(".graph")).to_contain_text("2406.3.1 item 2 Decorative glass")
    expect(page.locator(".graph canvas").first).to_be_visible()

    item.get_by_role("link", name="2406.3 item 7", exact=True).click()
    expect(page.locator(".graph h2")).to_have_text("Around 2406.3 item 7")
    expect(page.locator(".entry[aria-current] .local-change").first).to_contain_text("Protective bar")
    expect(page.locator(".graph")).to_contain_text("exception 1 Protective bar △ deleted")
    page.go_back()
    expect(page.locator(".graph h2")).to_have_text("Around 2406.3 item 6")


def test_amend(page, expect, folder, examples):
    page.set_input_files("input[type=file]", examples / "house.csv")
    page.wait_for_selector(".summary")
    page.goto("/#/read/2406.3 item 7")
    page.get_by_label("Amend 2406.3 item 7", exact=True).click()
    page.get_by_label("Add a condition").check()
    page.get_by_label("Title of the ordinance").fill("Town")
    button(page, "Start an amendment").click()
    editor = page.get_by_label("The amendment")
    expect(editor).to_be_focused()

    page.keyboard.type("walking_s")
    expect(page.locator(".cm-lintRange-error")).to_have_text("walking_s")
    expect(page.locator(".faults")).to_contain_text("Line 3")
    page.get_by_role("option", name="walking_surface_distance").click()
    expect(editor).to_contain_text("add condition walking_surface_distance")
    colours = editor.locator("span").evaluate_all("all => all.map(each => getComputedStyle(each).color)")
    assert len(set(colours)) >= 3

    page.keyboard.press("Shift+Home")
    page.keyboard.insert_text("amend 2406.3 item 7: replace 18 in with 36 in")
    expect(page.locator(".redline del")).to_have_text("18 in")
    page.reload()
    expect(page.locator(".redline ins")).to_have_text("36 in")
    expect(page.locator(".project .rows > li").first).to_contain_text("W3, W4")
    expect(page.locator(".cases")).to_contain_text("2406.1.1")
    expect(page.locator(".proof .notice")).to_contain_text("Stricter")
    expect(page.locator(".gist")).to_contain_text("Stricter")
    expect(page.locator(".proof .shift").first).to_contain_text("Violates")

    assert not (folder / "town.rules").exists()
    page.keyboard.press("Control+s")
    expect(page.locator(".saved-state")).to_contain_text("Saved")
    assert load_code(folder / "town.rules").id == "town"
    go(page, "Review")
    tab(page, "Table")
    expect(row(page, "W3")).to_contain_text("Complies")
    page.get_by_label("Code").select_option("town.rules")
    expect(row(page, "W3")).to_contain_text("Violates")


def test_a_file_that_changed_meanwhile_is_kept_and_so_is_the_draft(page, expect, folder):
    (folder / "town.rules").write_text(FIRST)
    go(page, "Amend")
    page.get_by_role("link", name="town.rules").click()
    expect(page.get_by_label("The amendment")).to_be_focused()
    page.keyboard.type(" # mine")
    (folder / "town.rules").write_text(FIRST + "# theirs\n")
    page.reload()
    button(page, "Save").click()
    expect(page.locator("dialog")).to_contain_text("has changed since you opened it")
    page.get_by_label("File name").fill("mine")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("mine.rules")
    assert (folder / "town.rules").read_text() == FIRST + "# theirs\n"
    assert "# mine" in (folder / "mine.rules").read_text()


def test_two_tabs_share_a_draft(page, expect, folder):
    (folder / "town.rules").write_text(FIRST)
    other = page.context.new_page()
    for tab in (page, other):
        tab.goto("/#/amend/file/town.rules")
        expect(tab.get_by_label("The amendment")).to_be_visible()
    typed = " # No letter of this is lost, however far behind the first tab is."
    other.get_by_label("The amendment").press_sequentially(typed)
    for tab in (page, other):
        expect(tab.get_by_label("The amendment")).to_contain_text(typed)


def test_no_screen_is_wider_than_a_phone(page, examples):
    page.set_viewport_size({"width": 360, "height": 740})
    page.set_input_files("input[type=file]", examples / "office.yaml")
    page.wait_for_selector(".summary")
    project = page.url.partition("#/")[2]
    screens = {
        project: ".summary",
        f"{project}/0": ".plain-answer",
        f"{project}/table": ".verdicts",
        f"{project}/letter": ".particulars",
        "review/projects": ".projects",
        "ask": ".question",
        "read": ".book",
        "amend": ".card",
    }
    for place, part in screens.items():
        page.goto(f"/#/{place}")
        page.wait_for_selector(part)
        assert page.evaluate("Math.max(main.scrollWidth, document.documentElement.scrollWidth)") <= 360, place
