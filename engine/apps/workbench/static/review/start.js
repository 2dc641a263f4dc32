// Where a file is dropped to start a project, and the projects that the folder already has.
import { call } from "../shared/api.js";
import { confirmed } from "../shared/dialogs.js";
import { button, disclosure, fill, h, link, table } from "../shared/dom.js";
import { working } from "../shared/progress.js";
import { message, number } from "../shared/words.js";
import { chosenCode, showCode, titleOf } from "../shared/workspace.js";
import { readingFields } from "./reading.js";

const INPUTS = ".csv,.tsv,.txt,.xlsx,.xlsm,.yaml,.yml,.json,.ifc,.pdf";

export function filePicker(text, take, { accept = INPUTS, ...attributes } = {}) {
  const input = h("input", { type: "file", hidden: true, accept });
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (file) take(file).finally(() => (input.value = ""));
  });
  return [input, button(text, () => input.click(), attributes)];
}

export async function startView(root, leaving) {
  const progress = h("div", { role: "status" });
  const earlier = h("section");
  const reading = readingFields();

  async function start(file) {
    fill(progress);
    try {
      const settings = JSON.stringify(reading.read());
      const project = await working(`Reading ${file.name}`, call("POST", "/projects", { query: { name: file.name, settings }, body: file }));
      if (!leaving.aborted) location.hash = `#/review/${project.id}`;
    } catch (error) {
      fill(progress, h("p", { class: "notice bad" }, message(error.message)));
      options.open ||= /the (Columns|Sheet) option/.test(error.message);
    }
  }

  function ondrop(event) {
    zone.classList.remove("over");
    const { files } = event.dataTransfer;
    if (files.length === 1) start(files[0]);
    else fill(progress, h("p", { class: "notice bad" }, "Drop one file. Once it is open, you can add others to it."));
  }

  async function remove(project) {
    const text = `The answers given for ${project.inputs[0]} will be lost. Your own file is not touched.`;
    if (!(await confirmed("Remove this project?", text, "Remove"))) return;
    await call("DELETE", `/projects/${project.id}`);
    await listProjects();
  }

  async function listProjects() {
    const projects = await call("GET", "/projects", { signal: leaving });
    const row = (project) => [
      [h("a", { href: `#/review/${project.id}` }, project.inputs.join(" + ")), project.is_resubmittal && h("small", {}, "Resubmittal")],
      titleOf(project.settings.code),
      number(project.answers.length),
      new Date(project.created).toLocaleString([], { dateStyle: "medium", timeStyle: "short" }),
      link("Remove", () => remove(project), { "aria-label": `Remove ${project.inputs[0]}` }),
    ];
    const titles = ["File", "Code", "Answers", "Added", h("span", { class: "unseen" }, "Actions")];
    fill(earlier, projects.length > 0 && [h("h2", {}, "Projects in this folder"), table(titles, projects.map(row), { class: "projects" })]);
  }

  const zone = h(
    "div",
    { class: "drop", ondrop, ondragover: () => zone.classList.add("over"), ondragleave: () => zone.classList.remove("over") },
    h("p", { class: "lead" }, "Drop a schedule, a drawing set or a model here"),
    h("p", { class: "soft" }, "CSV, Excel (.xlsx), PDF, IFC, YAML or JSON. It stays on this computer."),
    filePicker("Choose a file", start, { class: "primary" }),
  );
  const options = disclosure("Say how to read a schedule, before choosing it", reading.fields);
  showCode();
  const introduction = `Under ${titleOf(chosenCode())}.`;
  await listProjects();
  fill(root, h("div", { class: "page" }, h("h1", {}, "Review a project"), h("p", { class: "soft" }, introduction), zone, progress, options, earlier));
}
