// The drawing set. Opening a pane shows its schedule row, and zooms to each of its tags.
import { call } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { pictureOf, sheetWindow } from "./sheet-window.js";

const ROW_PIXELS = 26;

export function sheetViewer(review) {
  const address = `/api${review.path}/sheets`;
  const [strip, stops] = [h("div", { class: "sheet-row", tabindex: 0, hidden: true }), h("div", { class: "sheet-stops" })];
  const choice = h("select", { "aria-label": "Sheet", onchange: () => show(+choice.value) });
  const view = sheetWindow(address, (place) => {
    clicked = place;
    review.openSubject(place.rows[0]);
  });
  const zoom = (text, label, action) => button(text, action, { "aria-label": label, title: label });
  const tools = h(
    "div",
    { class: "sheet-tools" },
    choice,
    stops,
    zoom("−", "Zoom out", () => view.zoom(1 / 1.6)),
    zoom("+", "Zoom in", () => view.zoom(1.6)),
    button("Whole sheet", () => show(+choice.value)),
  );
  let [set, opened, clicked, shown] = [null, undefined, null, null];

  const isOpened = (place) => place.rows.includes(review.opened);

  function show(page, place = null) {
    [choice.value, shown] = [page, place && keyOf(place)];
    view.show(page, set.sheets[page - 1], place);
    mark();
  }

  function mark() {
    view.mark(set.places.filter((place) => place.page === +choice.value), isOpened);
    const own = set.places.filter(isOpened);
    const tags = own.filter((place) => !place.is_row);
    const [row, at] = [own.find((place) => place.is_row), tags.findIndex((place) => keyOf(place) === shown)];
    const stop = (key, text, place, isShown) => button(text, () => show(place.page, place), { "aria-pressed": String(isShown), "data-key": key });
    const next = tags[(at + 1) % tags.length];
    const hint = own.length ? `No tag of ${own[0].mark} was found.` : "Choose a tag or a row to open it.";
    fill(
      stops,
      row && stop("row", "Schedule", row, keyOf(row) === shown),
      next && stop("tag", tags.length === 1 ? "Tag" : at < 0 ? `${tags.length} tags` : `Tag ${at + 1} of ${tags.length} ›`, next, at >= 0),
      !next && h("span", { class: "soft small" }, hint),
    );
  }

  function showRow(row) {
    strip.hidden = !row;
    if (!row) return;
    const [left, top, right, bottom] = row.box;
    // A sheet that is stored on its side has rows that run down it.
    strip.hidden = bottom - top > right - left;
    const scale = Math.min(ROW_PIXELS / 14, Math.max(1.2, strip.parentElement.clientWidth / (right - left + 4)));
    const src = pictureOf(address, row.page, [left - 1, top - 1, right + 1, bottom + 1], scale * devicePixelRatio);
    fill(strip, h("img", { src, alt: `The row of ${row.mark} in the schedule`, width: Math.round((right - left + 2) * scale) }));
  }

  async function draw() {
    set = await call("GET", `${review.path}/sheets`);
    if (!choice.options.length) {
      const named = ({ name }, at) => (name === `page ${at + 1}` ? `Page ${at + 1}` : `${name}, page ${at + 1}`);
      fill(choice, set.sheets.map((sheet, at) => h("option", { value: at + 1 }, named(sheet, at))));
    }
    const [isFirst, isSame] = [opened === undefined, opened === review.opened];
    const own = set.places.filter(isOpened);
    opened = review.opened;
    if (!isSame) showRow(own.find((place) => place.is_row));
    const goal = own.find((place) => clicked && !clicked.is_row && keyOf(place) === keyOf(clicked)) ?? own.find((place) => !place.is_row) ?? own[0];
    clicked = null;
    if (goal && !isSame) show(goal.page, goal);
    else if (isFirst) show((set.places.find((place) => !place.is_row) ?? set.places[0]).page);
    else mark();
  }

  return { element: h("section", { class: "sheets", "aria-label": "Sheets" }, tools, strip, view.element), draw };
}

const keyOf = (place) => `${place.page} ${place.box}`;
