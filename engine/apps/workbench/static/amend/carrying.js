// Carries a draft to another code, shows what became of each instruction, and saves the result beside it.
import { call } from "../shared/api.js";
import { button, disclosure, fill, h } from "../shared/dom.js";
import { counted, message } from "../shared/words.js";
import { startWorkspace } from "../shared/workspace.js";
import { codeSelect, workDialog } from "./dialog.js";
import { draftAddress, findDraft, isUnsaved } from "./drafts.js";

const OUTCOMES = {
  needs_person: ["needs_review", "!", "Needs a person"],
  carried: ["complies", "✓", "Carried"],
  not_needed: ["exempt", "–", "No longer needed"],
};

export function carryDialog({ file, text }, amends) {
  const dialog = workDialog("Carry to another code", ({ work, close }) => {
    const [to, view] = [codeSelect("Choose a code", [file, amends]), h("div")];
    to.required = true;

    async function save(carried, signal) {
      const other = findDraft(carried.file);
      if (other && isUnsaved(other)) throw new Error(`There is a draft called ${carried.file}. Save or discard it first.`);
      await call("POST", "/drafts/carried", { json: { file: carried.file, text: carried.text, cases: carried.cases }, signal });
      await startWorkspace();
      location.hash = draftAddress(carried.file);
    }

    function onsubmit(event) {
      event.preventDefault();
      work("Carrying", async (signal) => {
        const carried = await call("POST", "/drafts/carry", { query: { to: to.value }, json: { file, text }, signal });
        const keep = button(`Save as ${carried.file}`, () => work("Saving", (signal) => save(carried, signal)), { class: "primary", "data-next": true });
        fill(view, report(carried), h("div", { class: "actions" }, keep, button("Cancel", close)));
      });
    }

    const hint = h("small", {}, `Each change goes to the provision on the same subject, whatever its number. ${file} stays as it is.`);
    const actions = h("div", { class: "actions" }, h("button", { class: "primary" }, "Carry it"), button("Cancel", close));
    return fill(view, h("form", { onsubmit }, h("label", { class: "field" }, "The new code", hint, to), actions));
  });
  dialog.classList.add("carrying");
}

function report({ instructions, case_notes: cases, notes }) {
  const left = instructions.filter(({ outcome }) => outcome === "needs_person").length;
  const lead = left ? `${counted(left, "change")} could not be carried. The new file keeps each as a comment, for you to rewrite.` : "No change needs a person.";
  return [
    h("p", { class: `notice ${left ? "warn" : ""}` }, h("strong", {}, lead), notes.map((note) => ` ${note}`)),
    h("div", { class: "fates", tabindex: 0 }, fates(instructions), cases.length > 0 && disclosure(`Its cases: ${counted(cases.length, "note")}`, fates(cases))),
  ];
}

function fates(all) {
  function row({ about, outcome, why, new: text }) {
    const [tone, sign, word] = OUTCOMES[outcome];
    const status = h("span", { class: `status ${tone}` }, h("span", { class: "sign", "aria-hidden": "true" }, sign), word);
    return h("li", {}, h("div", { class: "shift" }, status, h("b", {}, about)), why && h("p", {}, message(why)), text && h("pre", { class: "rule-text" }, text.split("\n")[0]));
  }
  return h("ul", { class: "rows" }, Object.keys(OUTCOMES).map((outcome) => all.filter((each) => each.outcome === outcome).map(row)));
}
