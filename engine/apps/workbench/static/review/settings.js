// The dialog for a project's options: which clauses, the date, presumptions, and how its files are read.
import { openDialog } from "../shared/dialogs.js";
import { button, fill, h } from "../shared/dom.js";
import { message } from "../shared/words.js";
import { field, parts, readingFields } from "./reading.js";

export function openSettings(review) {
  const { settings, legend } = review.project;
  const only = h("input", { type: "text", value: settings.only.join(", ") });
  const asOf = h("input", { type: "date", value: settings.as_of });
  const strict = h("input", { type: "checkbox", checked: settings.strict });
  const newLegend = h("input", { type: "file" });
  const reading = readingFields(settings);
  const fault = h("p", { class: "fault", role: "alert" });

  openDialog("Options", (close) => {
    async function onsubmit(event) {
      event.preventDefault();
      try {
        const json = { ...settings, ...reading.read(), as_of: asOf.value || null, only: parts(only.value, ","), strict: strict.checked };
        await review.change("PUT", "/settings", { json });
        for (const file of newLegend.files) await review.change("PUT", "/legend", { query: { name: file.name }, body: file });
        close();
      } catch (error) {
        fill(fault, message(error.message));
      }
    }
    return h(
      "form",
      { onsubmit },
      field("Check only these clauses", "Numbers with commas between them. Leave it empty for the whole code.", only),
      field("Date of the permit", "Amendments that take effect later are left out. With no date, all apply.", asOf),
      reading.fields,
      field("Legend", legend ? `${legend} is in use. Choose a file to replace it.` : "A file that explains the schedule’s type codes.", newLegend),
      h("label", { class: "plain-option" }, strict, "Presume nothing: ask about every exception and special use"),
      fault,
      h("div", { class: "actions" }, h("button", { class: "primary" }, "Apply"), button("Cancel", close)),
    );
  });
}
