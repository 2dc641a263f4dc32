// An open project. It holds the state, and redraws the tab that is open and the panel beside it.
import { call, latest } from "../shared/api.js";
import { linker } from "../shared/citations.js";
import { announce, button, clearAlert, disclosure, fill, h, list } from "../shared/dom.js";
import { working } from "../shared/progress.js";
import { badge, counted, message, number } from "../shared/words.js";
import { chosenCode, outlineOf, recall, remember, showCode } from "../shared/workspace.js";
import { actions, title } from "./heading.js";
import { letterTab } from "./letter.js";
import { openQuestions } from "./questions.js";
import { sheetViewer } from "./sheets.js";
import { stepPanel } from "./steps.js";
import { subjectPanel } from "./subject.js";
import { summaryView } from "./summary.js";
import { UNFILTERED, verdictTable } from "./table.js";

const WHOLE_TABLE = { ...UNFILTERED, sort: "verdict", descending: false, offset: 0, limit: 100 };

export async function projectView(root, project, detail, leaving) {
  const path = `/projects/${project.id}`;
  const [tableSignal, tabSignal, panelSignal] = [latest(leaving), latest(leaving), latest(leaving)];
  const kept = recall("table");
  const review = {
    path,
    project,
    outline: null,
    linked: null,
    verdicts: null,
    summary: null,
    view: { ...WHOLE_TABLE, ...(kept?.id === project.id && kept.view) },
    tab: null,
    opened: null,
    selected: new Set(),
    address: (tab) => `#/review/${project.id}${tab === "summary" ? "" : `/${tab}`}`,
    setView,
    openSubject,
    change,
  };
  const [heading, messages, counts] = [h("header", { class: "project-heading" }), h("div", { class: "messages" }), h("div", { class: "counts" })];
  const [links, body, panel] = [h("nav", { class: "tabs", "aria-label": "Views" }), h("div", { class: "tab" }), h("aside", { class: "panel" })];
  const [grid, letter, sheets] = [verdictTable(review), letterTab(review), sheetViewer(review)];
  // It is kept, so that a look at a pane or another tab loses no ticks.
  let asking = null;
  const steps = () => (asking ??= stepPanel(review, leaving));
  const tabs = {
    summary: { name: "Summary", content: () => summaryView(review), side: steps },
    table: { name: "Table", content: () => grid.element, side: (signal) => openQuestions(review, signal) },
    sheets: { name: "Sheets", content: () => [sheets.element, grid.element], side: steps },
    letter: { name: "Letter", content: letter.content, side: letter.side },
  };
  if (!project.inputs[0].toLowerCase().endsWith(".pdf")) delete tabs.sheets;

  function placeOf(text) {
    const [, tab, row] = text.match(/^\w*(?:\/([a-z]+))?(?:\/(\d+))?/);
    return [Object.hasOwn(tabs, tab) ? tab : "summary", row ? +row : null];
  }

  async function fetchTable() {
    review.verdicts = await call("GET", `${path}/verdicts`, { query: review.view, signal: tableSignal() });
    if (review.view.offset && !review.verdicts.rows.length) return setView({});
    remember("table", { id: project.id, view: review.view });
    grid.draw();
  }

  async function setView(changes) {
    Object.assign(review.view, { offset: 0 }, changes);
    await fetchTable();
    fill(counts, countButtons(review));
    if (!grid.element.isConnected) location.hash = review.address("table");
    else if (review.tab === "table" && review.opened === null) await drawPanel();
  }

  async function drawTab() {
    const link = ([tab, { name }]) => h("a", { href: review.address(tab), "aria-current": tab === review.tab && "page", "data-key": tab }, name);
    fill(links, Object.entries(tabs).map(link));
    const content = await tabs[review.tab].content(tabSignal());
    if (![content].flat()[0].isConnected) fill(body, content);
    fill(counts, countButtons(review));
    root.dataset.tab = review.tab;
  }

  async function drawPanel() {
    const [row, signal] = [review.opened, panelSignal()];
    for (const each of body.querySelectorAll("[data-row]")) each.ariaCurrent = +each.dataset.row === row ? "true" : null;
    fill(panel, await (row === null ? tabs[review.tab].side(signal) : subjectPanel(review, row, signal)));
    panel.classList.toggle("subject", row !== null);
    panel.scrollTop = 0;
    if (sheets.element.isConnected) await sheets.draw();
  }

  const focusOnPanel = (options) => panel.querySelector("h2").focus(options);

  async function go(text) {
    const [left, closed] = [review.tab, review.opened];
    [review.tab, review.opened] = placeOf(text);
    if (review.tab !== left) await working("Opening", drawTab().then(() => (body.scrollTop = 0)));
    await drawPanel();
    if (review.opened !== null) focusOnPanel();
    else if (closed !== null && review.tab === left) body.querySelector(`[data-key="open ${closed}"]`)?.focus();
  }

  // A pane has an address of its own, one step on from its tab's, so that Back closes it.
  function openSubject(row) {
    if (row === null && history.state?.isAhead) return history.back();
    const address = review.address(review.tab) + (row === null ? "" : `/${row}`);
    if (review.opened === null) history.pushState({ isAhead: true }, "", address);
    else history.replaceState(history.state, "", address);
    return go(address.replace("#/review/", ""));
  }

  async function load() {
    const summary = call("GET", `${path}/summary`, { signal: leaving });
    [review.outline, review.summary] = await Promise.all([outlineOf(review.project.settings.code, leaving), summary]);
    review.linked = linker(review.outline);
    if (!review.summary.groups.length) review.view.standing = "";
    await fetchTable();
    fill(heading, title(review));
    fill(messages, inputMessages(review));
    // The panel comes early, so that the first question is next to the heading for a keyboard.
    if (!body.isConnected) fill(root, h("div", { class: "project-grid" }, heading, panel, h("div", { class: "lead-in" }, messages, counts, links), body, actions(review)));
    asking = null;
    await drawTab();
    await drawPanel();
  }

  async function change(method, within, options) {
    const changed = call(method, path + within, options).then((listed) => {
      review.project = listed;
      clearAlert();
      return load();
    });
    await working("Checking", changed);
    announce(`Updated. ${[...counts.children].map((each) => each.ariaLabel).join(". ")}`);
    if (document.activeElement === document.body) focusOnPanel();
  }

  async function codeChosen() {
    try {
      await change("PUT", "/settings", { json: { ...review.project.settings, code: chosenCode() } });
    } finally {
      if (!leaving.aborted) showCode(review.project.settings.code);
    }
  }

  panel.addEventListener("keydown", (event) => event.key === "Escape" && review.opened !== null && openSubject(null));
  showCode(project.settings.code);
  [review.tab, review.opened] = placeOf(detail);
  try {
    await load();
    focusOnPanel({ preventScroll: true });
  } catch (error) {
    if (error.name === "AbortError") throw error;
    const cure = h("p", {}, "Choose another code above, or go to ", h("a", { href: "#/review/projects" }, "all projects"), ".");
    fill(root, h("div", { class: "page" }, h("p", { class: "notice bad" }, message(error.message)), cure));
  }
  return { codeChosen, go, holds: (text) => text.startsWith(project.id) && body.isConnected };
}

// The four groups, or the verdicts if nothing leads in this code.
function countButtons({ summary, verdicts, view, tab, setView }) {
  const [filter, counted] = summary.groups.length
    ? ["standing", summary.groups.map(({ standing, count, heading }) => [standing, count, heading])]
    : ["verdict", Object.entries(verdicts.counts)];
  return counted.map(([value, count, text]) => {
    const [status, isChosen] = [badge(value, text), view[filter] === value && ["table", "sheets"].includes(tab)];
    return button([h("strong", {}, number(count)), status], () => setView({ ...UNFILTERED, [filter]: isChosen ? "" : value }), {
      "aria-label": `${status.lastChild.textContent}: ${number(count)}`,
      "aria-pressed": String(isChosen),
      "data-key": value,
    });
  });
}

function inputMessages({ verdicts: { problems, warnings }, summary }) {
  const box = (texts, heading, kind) =>
    texts.length > 0 && disclosure(heading, list(texts.map(message)), { class: `notice ${kind}`, open: texts.length < 3 });
  return [
    box(problems, `${counted(problems.length, "problem")} in the input. What cannot be read counts as unknown.`, "bad"),
    box([...summary.notices, ...warnings], counted(summary.notices.length + warnings.length, "warning"), "warn"),
  ];
}
