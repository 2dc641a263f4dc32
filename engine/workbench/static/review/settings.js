// The dialog for a project's options: which clauses, presumptions, and how columns are read.
import { openDialog } from "../shared/dialogs.js";
import { button, fill, h } from "../shared/dom.js";
import { message } from "../shared/words.js";

export function openSettings(review) {
  const { settings } = review.project;
  const only = h("input", { type: "text", value: settings.only.join(", ") });
  const asOf = h("input", { type: "date", value: settings.as_of });
  const strict = h("input", { type: "checkbox", checked: settings.strict });
  const columns = h("textarea", { rows: 3 }, Object.entries(settings.columns).map((pair) => pair.join(" = ")).join("\n"));
  const fault = h("p", { class: "fault", role: "alert" });
  const field = (title, hint, input) => h("label", { class: "field" }, title, h("small", {}, hint), input);

  openDialog("Options", (close) => {
    async function onsubmit(event) {
      event.preventDefault();
      try {
        const json = { ...settings, as_of: asOf.value || null, only: parts(only.value, ","), strict: strict.checked, columns: readings(columns.value) };
        await review.change("PUT", "/settings", { json });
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
      field("Read columns differently", "One a line: the header, an equals sign, and a fact or the word ignore.", columns),
      h("label", { class: "plain-option" }, strict, "Presume nothing: ask about every exception and special use"),
      fault,
      h("div", { class: "actions" }, h("button", { class: "primary" }, "Apply"), button("Cancel", close)),
    );
  });
}

const parts = (text, separator) => text.split(separator).map((part) => part.trim()).filter(Boolean);

function readings(text) {
  const pair = (line) => {
    const match = line.match(/^(.*\S)\s*=\s*([^=]+)$/);
    if (!match) throw new Error(`“${line}” needs a header, an equals sign, and a fact.`);
    return match.slice(1);
  };
  return Object.fromEntries(parts(text, "\n").map(pair));
}
