// Starts an amendment from a provision, and lists the drafts and files that there are.
import { call } from "../shared/api.js";
import { confirmed } from "../shared/dialogs.js";
import { fill, h, link } from "../shared/dom.js";
import { message } from "../shared/words.js";
import { chosenCode, codes, outlineOf, startWorkspace, titleOf } from "../shared/workspace.js";
import { allDrafts, currentDraft, draftAddress, findDraft, forgetDraft, isUnsaved, keepDraft } from "./drafts.js";
import { provisionChooser } from "./provision.js";

export async function startView(root, provision, leaving) {
  await startWorkspace();
  const earlier = h("aside", { "aria-label": "Amendments in this folder" });

  async function discard(file) {
    if (!(await confirmed("Discard this draft?", `What is not saved in ${file} will be lost.`, "Discard"))) return;
    forgetDraft(file);
    listFiles();
  }

  function listFiles() {
    const unsaved = allDrafts().filter(isUnsaved).map(({ file }) => file);
    const files = new Set([...allDrafts().map(({ file }) => file), ...codes().filter(({ kind }) => kind === "amendment").map(({ name }) => name)]);
    const row = (file) =>
      h(
        "li",
        {},
        h("span", {}, h("a", { href: draftAddress(file) }, file), unsaved.includes(file) && h("small", {}, "Not saved")),
        unsaved.includes(file) && link("Discard", () => discard(file), { "aria-label": `Discard ${file}` }),
      );
    fill(earlier, h("h2", {}, "In this folder"), files.size ? h("ul", { class: "rows" }, [...files].map(row)) : h("p", { class: "soft" }, "No amendments yet."));
  }

  // A code that no longer loads must not hide the list, where its file is opened to be mended.
  const form = await outlineOf(chosenCode(), leaving).then(
    (outline) => startForm(outline, provision, leaving),
    (error) => h("pre", { class: "notice bad" }, error.message),
  );
  listFiles();
  const introduction = h("p", { class: "soft" }, "Write a local change, and see what it does before it is adopted. The code beneath is never edited.");
  fill(root, h("div", { class: "page" }, h("h1", {}, "Amend the code"), introduction, h("div", { class: "beside" }, form, earlier)));
}

function startForm(outline, provision, leaving) {
  const [code, current] = [chosenCode(), currentDraft()];
  const chooser = provisionChooser(code, outline, provision, leaving);
  const title = h("input", { type: "text", value: "Local amendment", required: true });
  const fault = h("p", { class: "fault", role: "alert" });

  async function newDraft() {
    for (let number = 1; ; number++) {
      const query = { code, title: number > 1 ? `${title.value} ${number}` : title.value };
      const draft = await call("GET", "/drafts/new", { query, signal: leaving });
      const other = findDraft(draft.file);
      if (!other || !isUnsaved(other)) return { ...draft, saved: null, version: null };
      // A title too long to tell in a file's name.
      if (number > 20) throw new Error(`There is already a draft called ${draft.file}. Give another title.`);
    }
  }

  async function onsubmit(event) {
    event.preventDefault();
    try {
      const [instruction, draft] = [await chooser.read(), event.submitter?.name === "add" ? currentDraft() : await newDraft()];
      keepDraft({ ...draft, text: `${draft.text.trimEnd()}\n\n${instruction}` });
      location.hash = draftAddress(draft.file);
    } catch (error) {
      fill(fault, message(error.message));
    }
  }

  return h(
    "form",
    { class: "card", onsubmit },
    chooser.fields,
    h("label", { class: "field" }, "Title of the ordinance", h("small", {}, `It amends the code chosen at the top of the page: ${titleOf(code)}.`), title),
    fault,
    h(
      "div",
      { class: "actions" },
      h("button", { class: "primary" }, "Start an amendment"),
      current && h("button", { name: "add" }, `Add it to ${current.file}`),
    ),
  );
}
