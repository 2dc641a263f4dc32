// Downloads a draft's adoption packet, and the whole code with its changes marked.
import { download } from "../shared/api.js";
import { button, h } from "../shared/dom.js";
import { titleOf } from "../shared/workspace.js";
import { codeSelect, workDialog } from "./dialog.js";

export function documentsDialog({ file, text }, amends, project) {
  workDialog("Download", ({ work, close }) => {
    const against = codeSelect(`What it amends: ${titleOf(amends)}`, [file, amends]);
    const [withProject, date] = [h("input", { type: "checkbox", checked: true }), h("input", { type: "date" })];

    function buttons(name, path, query) {
      const get = (format) => work(`Writing the ${name.toLowerCase()}`, (signal) => download(`/drafts/${path}.${format}`, { query: query(), json: { file, text }, signal }));
      return h("div", { class: "actions" }, button(`${name} for Word`, () => get("docx"), { class: path === "packet" && "primary" }), button(`${name} to print`, () => get("html")));
    }

    return [
      h("h3", {}, "The adoption packet"),
      h("p", { class: "soft" }, "A summary, a draft ordinance, a redline, drawn examples and the tests."),
      h("label", { class: "field" }, "Compare with", against),
      project && h("label", {}, withProject, ` Show what changes in ${project.inputs.join(" + ")}`),
      buttons("Packet", "packet", () => ({ against: against.value, project: project && withProject.checked ? project.id : "" })),
      h("h3", {}, "The whole code, with local changes marked"),
      h("label", { class: "field" }, "As in force on", h("small", {}, "With no date, every amendment is in it."), date),
      buttons("Code", "code", () => ({ as_of: date.value })),
      h("div", { class: "actions" }, button("Close", close)),
    ];
  });
}
