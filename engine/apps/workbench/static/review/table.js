// The table of verdicts, a page at a time.
import { button, debounced, fill, h, link } from "../shared/dom.js";
import { badge, capital, number, someOf, subjects } from "../shared/words.js";

export const UNFILTERED = { verdict: "", standing: "", missing: "", search: "" };

export const isFiltered = (view) => Object.keys(UNFILTERED).some((key) => view[key]);

export function verdictTable(review) {
  const { view, selected } = review;
  const search = h("input", { type: "search", value: view.search, placeholder: "Filter by any word", "aria-label": "Filter the table" });
  const verdict = h("select", { "aria-label": "Verdict", onchange: () => review.setView({ verdict: verdict.value }) });
  const [summary, selection, pager] = [h("span", { class: "soft", role: "status" }), h("span"), h("div", { class: "pager" })];
  const table = h("table", { class: "verdicts", "aria-label": "Verdicts", onkeydown: moveBetweenRows });
  const scroller = h("div", { class: "scroller" }, table);
  search.addEventListener("input", debounced(() => review.setView({ search: search.value }), 120));

  function header(key, title) {
    const order = view.sort === key && (view.descending ? "descending" : "ascending");
    const sort = () => review.setView({ sort: key, descending: order === "ascending" });
    return h("th", { scope: "col", class: key === "verdict" && key, "aria-sort": order }, button(capital(title), sort, { "data-key": `sort ${key}` }));
  }

  function checkbox(ids, label, key) {
    function onchange({ target }) {
      for (const id of ids) selected[target.checked ? "add" : "delete"](id);
      draw();
    }
    const checked = ids.length > 0 && ids.every((id) => selected.has(id));
    return h("input", { type: "checkbox", "aria-label": label, "data-key": key, checked, onchange });
  }

  function row({ row, id, mark, place, standing, verdict, clauses, cells }) {
    const onclick = (event) => event.target.closest(".tick") || review.openSubject(row);
    return h(
      "tr",
      { "data-row": row, "aria-current": row === review.opened && "true", onclick },
      h("td", { class: "tick" }, checkbox([id], `Select ${mark}`, `select ${row}`)),
      h("th", { scope: "row" }, h("button", { class: "link", "data-key": `open ${row}` }, mark), place && h("small", { title: place }, place)),
      standing && h("td", {}, badge(standing)),
      h("td", { class: "verdict" }, badge(verdict)),
      h("td", { title: clauses.join(", ") }, someOf(clauses, 1)),
      cells.map((cell) => h("td", {}, cell)),
    );
  }

  function draw() {
    const { rows, columns, matching, counts } = review.verdicts;
    const lead = review.summary.needs ? [["standing", review.summary.needs]] : [];
    const option = ([status, count]) => h("option", { value: status }, `${badge(status).lastChild.textContent} (${number(count)})`);
    fill(verdict, h("option", { value: "" }, "Any verdict"), Object.entries(counts).map(option)).value = view.verdict;
    if (document.activeElement !== search) search.value = view.search;
    const tick = h("td", { class: "tick" }, checkbox(rows.map(({ id }) => id), "Select this page", "select page"));
    const headers = [["id", review.outline.subject], ...lead, ["verdict", "Verdict"], ["clauses", "Under"], ...columns.map((c) => [c.key, c.title])];
    const nothing = h("tr", {}, h("td", { colspan: headers.length + 1, class: "soft" }, "Nothing matches."));
    fill(
      table,
      h("thead", {}, h("tr", {}, tick, headers.map((each) => header(...each)))),
      h("tbody", {}, rows.length ? rows.map(row) : nothing),
    );
    const waiting = view.missing && ` waiting for ${review.outline.names.find(({ name }) => name === view.missing)?.label}`;
    fill(summary, subjects(matching, review.outline), waiting, isFiltered(view) && [" · ", link("Show all", showAll)]);
    fill(selection, selected.size > 0 && [`${number(selected.size)} selected · `, link("Clear", () => { selected.clear(); draw(); })]);
    fill(pager, matching > view.limit && pages(matching));
  }

  function showAll() {
    search.value = "";
    search.focus();
    return review.setView(UNFILTERED);
  }

  function pages(matching) {
    const last = Math.min(view.offset + view.limit, matching);
    const turn = (text, offset, disabled) =>
      button(text, () => review.setView({ offset }).then(() => (scroller.scrollTop = 0)), { disabled, "data-key": text });
    return [
      turn("Previous", view.offset - view.limit, view.offset === 0),
      `${number(view.offset + 1)} to ${number(last)} of ${number(matching)}`,
      turn("Next", last, last === matching),
    ];
  }

  const tools = h("div", { class: "table-tools" }, search, verdict, summary, selection, pager);
  return { element: h("section", { class: "table-card" }, tools, scroller), draw };
}

function moveBetweenRows(event) {
  const row = event.target.closest("tbody tr");
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector(event.target.localName).focus();
}
