// A draft: the editor and its faults, with its effects beside them.
import { call, latest } from "../shared/api.js";
import { button, clearAlert, debounced, disclosure, fill, h, link, table } from "../shared/dom.js";
import { counted, message } from "../shared/words.js";
import { codes, outlineOf } from "../shared/workspace.js";
import { carryDialog } from "./carrying.js";
import { documentsDialog } from "./documents.js";
import { findDraft, isUnsaved, keepDraft } from "./drafts.js";
import { createEditor } from "./editor.js";
import { effectsPanel } from "./effects.js";
import { saver } from "./saving.js";

const FORMS = [
  ["Change a figure", "amend 12.3 item 4: replace 18 in with 24 in"],
  ["Add a condition", "amend 12.3 item 4: add condition width > 2 ft"],
  ["Delete a condition", "amend 12.3 item 4: delete condition width > 2 ft"],
  ["Reword it", 'amend 12.3 item 4: restate says "The new summary."'],
  ["Delete a provision", "delete 12.3 item 4 exception 1"],
  ["Add a provision", 'add to 12.3\n  item 5 "Title"\n    when width > 2 ft\n    require height < 8 ft'],
  ["Date it, under the first line", "  effective 2026-03-01"],
];

export async function draftView(root, draft, leaving) {
  // Until the draft loads, the names are those of the shipped code that it is likeliest to amend.
  let outline = await outlineOf(codes()[0].name, leaving);
  const nextSignal = latest(leaving);
  const [heading, state] = [h("h1"), h("p", { class: "soft small saved-state", role: "status" })];
  const [host, faults] = [h("div", { class: "editor" }), h("div", { class: "faults", "aria-live": "polite", tabindex: 0 })];
  const effects = effectsPanel(leaving, saved);
  let amends = "";
  const checkSoon = debounced(check, 80);

  function changed(changes) {
    keepDraft(Object.assign(draft, changes));
    showState();
  }

  function showState() {
    fill(heading, h("a", { href: "#/amend/new" }, "Amendments"), h("span", { class: "soft" }, " / "), draft.file);
    fill(state, isUnsaved(draft) ? "Not saved. This browser keeps the draft." : "✓ Saved in the working folder. To use it, choose it under Code.");
  }

  function typed(text) {
    if (text === draft.text) return;
    changed({ text });
    recheck();
  }

  function recheck() {
    nextSignal();
    effects.outdate();
    checkSoon();
  }

  async function check() {
    const [json, signal] = [{ file: draft.file, text: draft.text }, nextSignal()];
    const trial = await call("POST", "/drafts/check", { json, signal }).catch((error) => {
      if (!error.status) throw error;
      return { faults: [{ message: error.message, help: "" }] };
    });
    clearAlert();
    outline = trial.outline ?? outline;
    amends = trial.amends;
    for (const each of whenSound) each.disabled = trial.faults.length > 0;
    editor.underline(trial.faults);
    fill(faults, faultList(trial.faults, editor));
    // A longer list of faults leaves the editor less room.
    editor.showCursor();
    effects.show(json, trial, signal);
  }

  function setText(text) {
    draft.text = text;
    editor.setText(text);
    recheck();
  }

  async function saved() {
    if (isUnsaved(draft)) await save();
    if (isUnsaved(draft)) throw new Error("Save the draft first. Its cases are kept beside it.");
    return { file: draft.file, text: draft.text };
  }

  const { save, saveAs } = saver(draft, { changed, setText });
  const whenSound = [
    button("Carry to another code…", () => carryDialog(draft, amends), { disabled: true }),
    button("Download the packet…", async () => documentsDialog(draft, amends, await effects.project), { disabled: true }),
  ];
  const actions = h("div", { class: "actions" }, h("a", { class: "button", href: "#/amend/new" }, "Add a provision"), whenSound, button("Save as…", () => saveAs()), button("Save", save, { class: "primary" }));
  const forms = table(["To", "Write"], FORMS.map(([purpose, text]) => [purpose, h("pre", {}, text)]));
  const help = disclosure("How to write it", [h("p", { class: "soft" }, "Ctrl-Space completes a name. F8 goes to the next fault. Ctrl-S saves."), forms], { class: "small forms" });
  fill(
    root,
    h("header", { class: "project-heading" }, h("div", {}, heading, state), actions),
    h("div", { class: "amend-columns" }, h("section", { class: "editor-card" }, host, faults, help), effects.element),
  );
  const editor = createEditor(host, draft.text, () => outline, typed);
  const onkeydown = (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
    event.preventDefault();
    if (!document.querySelector("dialog")) save();
  };
  // Follows another tab that has the same draft open. Storing the text again would undo what it typed since.
  function onstorage() {
    const other = findDraft(draft.file);
    if (!other || (other.text === draft.text && other.version === draft.version)) return;
    setText(other.text);
    Object.assign(draft, other);
    showState();
  }
  addEventListener("keydown", onkeydown, { signal: leaving });
  addEventListener("storage", onstorage, { signal: leaving });
  leaving.addEventListener("abort", editor.destroy);
  changed({});
  editor.focus();
  check();
  // A draft's first line says what it amends, whatever code is chosen.
  return { codeChosen() {} };
}

function faultList(faults, editor) {
  if (!faults.length) return h("p", { class: "clean" }, "✓ No faults.");
  const item = (fault) => h("li", {}, fault.line && [link(`Line ${fault.line}`, () => editor.goTo(fault)), ": "], message(fault.message), h("small", {}, message(fault.help)));
  return [h("p", { class: "fault" }, `✕ ${counted(faults.length, "fault")}`), h("ul", {}, faults.map(item))];
}
