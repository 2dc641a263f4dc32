// The correction letter: its items, its project block, and the way to a resubmittal.
import { call } from "../shared/api.js";
import { confirmed, openDialog } from "../shared/dialogs.js";
import { button, fill, h, link, list, table } from "../shared/dom.js";
import { working } from "../shared/progress.js";
import { capital, message } from "../shared/words.js";
import { downloadButton } from "./heading.js";
import { field } from "./reading.js";
import { filePicker } from "./start.js";

export function letterTab(review) {
  let letter;
  let saving = Promise.resolve();

  async function content(signal) {
    letter = await saving.then(() => call("GET", `${review.path}/letter`, { signal }));
    const row = ({ number, text, section, status }) => [number, [status && h("strong", {}, `${capital(status)}. `), text], review.linked(section)];
    return h(
      "section",
      { class: "card letter" },
      letter.items.length ? table(["No.", "Correction", "Section"], letter.items.map(row)) : h("p", {}, "There is nothing to correct."),
      letter.presumptions.length > 0 && [h("h3", {}, "Presumed, where the drawings do not say"), list(letter.presumptions)],
    );
  }

  function particular([key, value]) {
    function onchange({ target }) {
      letter.particulars[key] = target.value.trim();
      const saved = saving.then(() => call("PUT", `${review.path}/particulars`, { json: { [key]: letter.particulars[key] } }));
      saving = saved.catch(() => {});
      return saved;
    }
    return h("label", { class: "field" }, capital(key), h("input", { type: "text", value, onchange }));
  }

  function side() {
    const file = (name, text, attributes) => downloadButton(`${review.path}/${name}`, text, { after: () => saving, ...attributes });
    const setEarlier = (body) => review.change("PUT", "/earlier", { query: { name: body.name }, body });
    async function setLetterhead(body) {
      if (letter.letterhead && !(await confirmed("Replace the letterhead?", `Every project’s Word letter will use ${body.name}.`, "Replace"))) return;
      await review.change("PUT", "/letterhead", { query: { name: body.name }, body });
    }
    return [
      h("h2", { tabindex: -1 }, "Project block"),
      h("div", { class: "particulars" }, Object.entries(letter.particulars).map(particular)),
      h(
        "div",
        { class: "actions" },
        file("letter.docx", "Word letter", { class: "primary" }),
        file("letter.html", "Printable letter"),
        file("letter.txt", "Plain text"),
        review.project.inputs[0].toLowerCase().endsWith(".pdf") && file("marked.pdf", "Marked-up set"),
      ),
      h("h3", {}, "Letterhead"),
      h("p", { class: "soft small" }, letter.letterhead ? `Every project’s letter uses ${letter.letterhead}.` : "A Word file with your office’s header. It serves every project."),
      h("div", { class: "actions" }, filePicker(letter.letterhead ? "Replace the letterhead" : "Add a letterhead", setLetterhead, { accept: ".docx" })),
      h("h3", {}, "Resubmittals"),
      h("p", { class: "soft small" }, "Items keep their numbers, and are marked resolved, still open or new."),
      h(
        "div",
        { class: "actions" },
        button("Review a revised file", () => resubmit(review)),
        review.project.is_resubmittal
          ? link("Forget the earlier review", () => review.change("DELETE", "/earlier"))
          : filePicker("Add an earlier letter", setEarlier, { accept: ".docx,.html,.json", title: "If this project answers a letter that was written elsewhere" }),
      ),
    ];
  }

  return { content, side };
}

function resubmit({ project, outline }) {
  const file = h("input", { type: "file", required: true });
  const keep = h("input", { type: "checkbox" });
  const fault = h("p", { class: "fault", role: "alert" });

  async function onsubmit(event) {
    event.preventDefault();
    const [body] = file.files;
    const query = { name: body.name, revises: project.id, keep_answers: keep.checked };
    event.submitter.disabled = true;
    try {
      location.hash = `#/review/${(await working(`Reading ${body.name}`, call("POST", "/projects", { query, body }))).id}/letter`;
    } catch (error) {
      fill(fault, message(error.message));
    }
    event.submitter.disabled = false;
  }

  openDialog("Review a revised file", (close) =>
    h(
      "form",
      { onsubmit },
      field("The applicant’s new file", "It becomes a new project, which answers this letter as it stands now.", file),
      project.answers.length > 0 &&
        h("label", { class: "plain-option" }, keep, `Nothing has moved on the plans: keep my answers for the ${outline.subjects} whose entries are unchanged`),
      fault,
      h("div", { class: "actions" }, h("button", { class: "primary" }, "Review it"), button("Cancel", close)),
    ),
  );
}
