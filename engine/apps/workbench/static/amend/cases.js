// A draft's cases: those that it changes, its own, and the buttons that add to them.
import { call } from "../shared/api.js";
import { button, h, link } from "../shared/dom.js";
import { capital, counted, message, number } from "../shared/words.js";
import { workDialog } from "./dialog.js";

// Cases are kept beside the saved file, so `saved()` saves the draft first and gives it. `changed()` follows.
export function caseWriter(saved, changed) {
  async function write(path, entry) {
    const { file } = await call("POST", `/drafts/cases/${path}`, { json: { ...(await saved()), ...entry } });
    changed();
    return file;
  }

  function addButton({ clause, new: status, facts }) {
    const result = h("span", { class: "small", role: "status" });
    async function add() {
      result.textContent = await write("new", { clause, status, facts }).then((file) => ` ✓ It is in ${file}.`, (error) => ` ✕ ${error.message}`);
    }
    return h("p", {}, link("Add as a test case", add), result);
  }

  function meantButton(name) {
    const ask = () =>
      workDialog("This change is meant", ({ work, close }) => {
        const because = h("input", { type: "text", required: true, pattern: ".*\\S.*", autofocus: true });
        function onsubmit(event) {
          event.preventDefault();
          work("Saving", () => write("meant", { case: name, because: because.value }).then(close));
        }
        const actions = h("div", { class: "actions" }, h("button", { class: "primary" }, "Record it"), button("Cancel", close));
        return h("form", { onsubmit }, h("p", {}, capital(name)), h("label", { class: "field" }, "Why it changes", h("small", {}, "The packet gives this reason."), because), actions);
      });
    return link("This is meant", ask);
  }

  return { addButton, meantButton };
}

export function casesView({ run, changed, warnings, own, failed }, writer, firstOf) {
  const named = ({ name, file, meant }) => h("p", {}, capital(name), h("span", { class: "soft" }, ` (${file}${meant ? ", as intended" : ""})`));
  const change = (each) => [named(each), each.shifts.map(({ topic, old, new: now }) => h("small", {}, `${topic}: ${old} → ${now}`)), !each.meant && writer.meantButton(each.name)];
  const failure = (each) => [
    named(each),
    each.shifts.map(({ topic, old, new: now }) => h("small", {}, `${topic}: expected ${old}, but found ${now}`)),
    !each.shifts.length && h("small", {}, "The case file says that it changes, but it does not."),
  ];
  return [
    warnings.map((warning) => h("p", { class: "notice warn" }, message(warning))),
    own > 0 && h("p", { class: failed.length ? "fault own" : "own" }, `Its own case file: ${number(own - failed.length)} of ${counted(own, "case")} pass.`),
    firstOf(failed, failure, ["more failure"]),
    run ? h("p", {}, `Results change in ${number(changed.length)} of ${counted(run, "case")}.`) : !warnings.length && h("p", { class: "soft" }, "This code has no cases."),
    firstOf(changed.toSorted((a, b) => a.meant - b.meant), change, ["more case"]),
  ];
}
