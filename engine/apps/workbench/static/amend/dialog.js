// What the dialogs of an adoption share: a choice of code, and work that stops when the dialog closes.
import { openDialog } from "../shared/dialogs.js";
import { fill, h, link } from "../shared/dom.js";
import { message } from "../shared/words.js";
import { codeGroups } from "../shared/workspace.js";

export function codeSelect(first, without) {
  const option = ({ name, title, kind }) => h("option", { value: name }, kind === "shipped" ? title : `${title} (${name})`);
  const groups = codeGroups().map(([label, some]) => [label, some.filter(({ name }) => !without.includes(name))]);
  return h("select", {}, h("option", { value: "" }, first), groups.map(([label, some]) => some.length > 0 && h("optgroup", { label }, some.map(option))));
}

// `build` gets `work(text, job)`, which shows the text while `job(signal)` runs, and any refusal after it.
export function workDialog(title, build) {
  const [closing, state] = [new AbortController(), h("div", { class: "work", role: "status" })];
  const body = h("fieldset", { class: "plain" });
  async function work(text, job) {
    const focused = document.activeElement;
    fill(state, h("p", {}, `${text}… `, h("progress", { "aria-label": text }), " ", link("Stop", () => dialog.close())));
    body.disabled = true;
    const failure = await job(closing.signal).then(() => null, (error) => error);
    fill(state, failure && h("p", { class: "fault" }, message(failure.message)));
    body.disabled = false;
    (body.querySelector("[data-next]") ?? focused).focus();
  }
  const dialog = openDialog(title, (close) => [fill(body, build({ work, close })), state]);
  dialog.addEventListener("close", () => closing.abort());
  return dialog;
}
