// The fields that say how a schedule is read.
import { h } from "../shared/dom.js";

export const field = (title, hint, input) => h("label", { class: "field" }, title, h("small", {}, hint), input);

export const parts = (text, separator) => text.split(separator).map((part) => part.trim()).filter(Boolean);

export function readingFields(settings = { sheet: null, columns: {} }) {
  const sheet = h("input", { type: "text", value: settings.sheet });
  const columns = h("textarea", { rows: 2 }, Object.entries(settings.columns).map((pair) => pair.join(" = ")).join("\n"));
  return {
    fields: [
      field("Columns", "One a line: the header, an equals sign, and what the column holds, or the word ignore.", columns),
      field("Sheet", "Of an Excel workbook or a drawing set. Leave it empty to have the schedule found.", sheet),
    ],
    read: () => ({ sheet: sheet.value.trim() || null, columns: Object.fromEntries(parts(columns.value, "\n").map(pair)) }),
  };
}

function pair(line) {
  const match = line.replace(/^(?:--column +)?["“](.*)["”]$/, "$1").match(/^(.*\S)\s*=\s*([^=]+)$/);
  if (!match) throw new Error(`“${line}” needs a header, an equals sign, and what the column holds.`);
  return match.slice(1);
}
