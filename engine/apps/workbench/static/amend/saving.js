// Saves a draft, and asks what to do when the file on disk is not the one that was opened.
import { call } from "../shared/api.js";
import { confirmed, openDialog } from "../shared/dialogs.js";
import { button, clearAlert, fill, h } from "../shared/dom.js";
import { message } from "../shared/words.js";
import { startWorkspace } from "../shared/workspace.js";
import { draftAddress, findDraft, forgetDraft, isUnsaved } from "./drafts.js";

export function saver(draft, { changed, setText }) {
  let isSaving = false;

  async function write(file) {
    const [was, other] = [draft.file, findDraft(file)];
    if (file !== was && other && isUnsaved(other)) throw new Error(`There is another draft called ${file}. Choose another name.`);
    const saved = await call("PUT", "/rules", { json: { file, text: draft.text, version: file === was ? draft.version : null } });
    forgetDraft(was);
    changed({ file: saved.file, saved: saved.text, version: saved.version });
    if (location.hash === draftAddress(was)) history.replaceState(null, "", draftAddress(saved.file));
    // In another folder, it may amend something else.
    if (saved.file !== was) setText(draft.text);
    clearAlert();
    await startWorkspace();
  }

  async function save() {
    if (isSaving) return;
    isSaving = true;
    try {
      await write(draft.file);
    } catch (error) {
      if (error.status !== 409) throw error;
      saveAs(error.message);
    } finally {
      isSaving = false;
    }
  }

  async function openAgain() {
    if (!(await confirmed("Open the file again?", "Its text will take the place of your draft.", "Open it"))) return;
    const { text, version } = await call("GET", "/rules", { query: { file: draft.file } });
    setText(text);
    changed({ saved: text, version });
  }

  function saveAs(conflict = "") {
    const name = h("input", { type: "text", value: draft.file, required: true, autofocus: true });
    const fault = h("p", { class: "fault", role: "alert" }, conflict);
    openDialog(conflict ? "Not saved" : "Save as", (close) => {
      function onsubmit(event) {
        event.preventDefault();
        write(name.value.trim().replace(/(\.rules)?$/, ".rules")).then(close, (error) => fill(fault, message(error.message)));
      }
      const again = conflict && button("Open the file again", () => { close(); openAgain(); });
      return h(
        "form",
        { onsubmit },
        fault,
        h("label", { class: "field" }, "File name", name),
        h("div", { class: "actions" }, h("button", { class: "primary" }, "Save"), again, button("Cancel", close)),
      );
    });
  }

  return { save, saveAs };
}
