// An open project. It holds the state, and redraws the table and the panel beside it.
import { call, download, latest } from "../shared/api.js";
import { announce, button, clearAlert, disclosure, fill, h, list, showAlert } from "../shared/dom.js";
import { working } from "../shared/progress.js";
import { badge, counted, message, number, subjects } from "../shared/words.js";
import { chosenCode, outlineOf, recall, remember, showCode } from "../shared/workspace.js";
import { questionsPanel } from "./questions.js";
import { openSettings } from "./settings.js";
import { filePicker } from "./start.js";
import { subjectPanel } from "./subject.js";
import { verdictTable } from "./table.js";

const WHOLE_TABLE = { verdict: "", missing: "", search: "", sort: "verdict", descending: false, offset: 0, limit: 100 };

export async function projectView(root, project, detail, leaving) {
  const path = `/projects/${project.id}`;
  const [tableSignal, panelSignal] = [latest(leaving), latest(leaving)];
  const kept = recall("table");
  const review = {
    path,
    project,
    outline: null,
    verdicts: null,
    view: kept?.id === project.id ? kept.view : { ...WHOLE_TABLE },
    opened: rowIn(detail),
    selected: new Set(),
    setView: (changes) => {
      Object.assign(review.view, { offset: 0 }, changes);
      return refresh();
    },
    reports: [reportButton(`${path}/report.html`, "HTML report"), reportButton(`${path}/report.xlsx`, "Excel report")],
    openSubject,
    change,
  };
  const [heading, counts, messages] = [h("header", { class: "project-heading" }), h("div", { class: "counts" }), h("div", { class: "messages" })];
  const panel = h("aside", { class: "panel" });
  const grid = verdictTable(review);

  async function refresh() {
    review.verdicts = await call("GET", `${path}/verdicts`, { query: review.view, signal: tableSignal() });
    if (review.view.offset && !review.verdicts.rows.length) return review.setView({});
    keep();
    fill(heading, title(review));
    fill(counts, countButtons(review));
    grid.draw();
    if (review.opened === null) fill(panel, questionsPanel(review));
  }

  const keep = () => remember("table", { id: project.id, view: review.view });

  // A pane has an address of its own, one step on from the project's, so that Back closes it.
  function openSubject(row) {
    if (row === null && history.state?.isAhead) return history.back();
    const address = `#/review/${project.id}${row === null ? "" : `/${row}`}`;
    if (review.opened === null) history.pushState({ isAhead: true }, "", address);
    else history.replaceState(history.state, "", address);
    return showSubject(row);
  }

  async function showSubject(row) {
    const [closed, signal] = [review.opened, panelSignal()];
    review.opened = row;
    grid.markOpened();
    fill(panel, row === null ? questionsPanel(review) : await subjectPanel(review, row, signal));
    panel.classList.toggle("subject", row !== null);
    panel.scrollTop = 0;
    if (row === null) grid.focusOn(closed);
    else panel.querySelector("h2").focus();
  }

  async function load() {
    review.outline = await outlineOf(review.project.settings.code, leaving);
    await refresh();
    fill(messages, inputMessages(review.verdicts));
    if (review.opened !== null) await showSubject(review.opened);
    if (!grid.element.isConnected) {
      fill(root, heading, h("div", { class: "review-columns" }, h("div", {}, messages, counts, grid.element), panel));
    }
  }

  async function change(method, within, options) {
    review.project = await working("Checking", call(method, path + within, options));
    clearAlert();
    await working("Checking", load());
    const { violates, needs_info } = review.verdicts.counts;
    announce(`Verdicts updated. Violating: ${number(violates)}. Needing information: ${number(needs_info)}.`);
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
  try {
    await load();
  } catch (error) {
    if (error.name === "AbortError") throw error;
    const cure = h("p", {}, "Choose another code above, or go to ", h("a", { href: "#/review/projects" }, "all projects"), ".");
    fill(root, h("div", { class: "page" }, h("p", { class: "notice bad" }, message(error.message)), cure));
  }
  return { codeChosen, holds: (detail) => detail.startsWith(project.id), go: (detail) => showSubject(rowIn(detail)) };
}

const rowIn = (detail) => (/\/\d+$/.test(detail) ? +detail.split("/").at(-1) : null);

function title(review) {
  const { project, verdicts, outline } = review;
  const total = Object.values(verdicts.counts).reduce((sum, count) => sum + count);
  const add = (file) =>
    review.change("POST", "/inputs", { query: { name: file.name }, body: file }).catch((error) => showAlert(error.message));
  return [
    h(
      "div",
      {},
      h("h1", {}, h("a", { href: "#/review/projects" }, "Projects"), h("span", { class: "soft" }, " / "), project.inputs.join(" + ")),
      h("p", { class: "soft small" }, [subjects(total, outline), ...verdicts.basis].join(" · ")),
    ),
    h(
      "div",
      { class: "actions" },
      button("Options", () => openSettings(review), { "data-key": "options" }),
      filePicker("Add a file", add, { title: "Join more facts by id, such as a filled-in Excel report" }),
      review.reports,
    ),
  ];
}

// A large project's report takes a while.
function reportButton(path, text) {
  async function onclick() {
    if (element.ariaBusy) return;
    Object.assign(element, { ariaBusy: "true", textContent: "Preparing…" });
    await download(path).finally(() => Object.assign(element, { ariaBusy: null, textContent: text }));
  }
  const element = button(text, onclick, { "data-key": text });
  return element;
}

function countButtons({ verdicts, view, setView }) {
  return Object.entries(verdicts.counts).map(([verdict, count]) =>
    button([h("strong", {}, number(count)), badge(verdict)], () => setView({ verdict: view.verdict === verdict ? "" : verdict }), {
      "aria-pressed": String(view.verdict === verdict),
      "data-key": verdict,
    }),
  );
}

function inputMessages({ problems, warnings }) {
  const box = (texts, summary, kind) =>
    texts.length > 0 && disclosure(summary, list(texts.map(message)), { class: `notice ${kind}`, open: texts.length < 3 });
  return [
    box(problems, `${counted(problems.length, "problem")} in the input. What cannot be read counts as unknown.`, "bad"),
    box(warnings, counted(warnings.length, "warning"), "warn"),
  ];
}
