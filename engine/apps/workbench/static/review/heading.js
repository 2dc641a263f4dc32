// A project's name and basis, and what can be done with it as a whole.
import { download } from "../shared/api.js";
import { button, h, showAlert } from "../shared/dom.js";
import { working } from "../shared/progress.js";
import { subjects } from "../shared/words.js";
import { openSettings } from "./settings.js";
import { filePicker } from "./start.js";

export function title({ project, verdicts, outline }) {
  const total = Object.values(verdicts.counts).reduce((sum, count) => sum + count);
  // Each code is named with its id, which is for the command line.
  const basis = verdicts.basis.map((line) => line.replace(/ \([\w.-]+\)(?=$|, in force)/, ""));
  return [
    h("h1", {}, h("a", { href: "#/review/projects" }, "Projects"), h("span", { class: "soft" }, " / "), project.inputs.join(" + ")),
    h("p", { class: "soft small" }, [subjects(total, outline), project.is_resubmittal && "Resubmittal", ...basis].filter(Boolean).join(" · ")),
  ];
}

export function actions(review) {
  const add = (file) =>
    review.change("POST", "/inputs", { query: { name: file.name }, body: file }).catch((error) => showAlert(error.message));
  return h(
    "div",
    { class: "actions project-actions" },
    button("Options", () => openSettings(review)),
    filePicker("Add a file", add, { title: "Join more facts, such as a filled-in Excel report" }),
    downloadButton(`${review.path}/report.html`, "HTML report"),
    downloadButton(`${review.path}/report.xlsx`, "Excel report"),
  );
}

export function downloadButton(path, text, { after, ...attributes } = {}) {
  async function onclick() {
    if (element.ariaBusy) return;
    element.ariaBusy = "true";
    const file = Promise.resolve(after?.()).then(() => download(path));
    await working(`Writing the ${text}`, file).finally(() => (element.ariaBusy = null));
  }
  const element = button(text, onclick, { "data-key": text, ...attributes });
  return element;
}
