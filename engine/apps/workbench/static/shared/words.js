// Statuses and counts as people read them. A status always has a sign and a word as well as a colour.
import { h } from "./dom.js";

const STATUSES = {
  violates: ["✕", "Violates"],
  needs_info: ["?", "Needs information"],
  needs_review: ["!", "Needs review"],
  complies: ["✓", "Complies"],
  inspect: ["○", "Inspect"],
  exempt: ["–", "Exempt"],
  not_applicable: ["–", "Does not apply"],
  lacking: ["✕", "Needed, not shown"],
  shown: ["✓", "Shown"],
  not_needed: ["–", "Not needed"],
  depends: ["?", "Depends"],
};

export function badge(status, text) {
  const [sign, word] = STATUSES[status] ?? ["–", status || "No finding"];
  return h("span", { class: `status ${status}` }, h("span", { class: "sign", "aria-hidden": "true" }, sign), text ?? word);
}

export const number = (count) => count.toLocaleString("en-US");

export const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

export const subjects = (count, outline) => counted(count, outline.subject, outline.subjects);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const someOf = (names, most = 6) =>
  names.length > most + 1 ? `${names.slice(0, most).join(", ")} and ${number(names.length - most)} more` : names.join(", ");

// A message, with the parts that it quotes in backticks set as code.
export const message = (text) => text.split(/`([^`]*)`/).map((part, at) => (at % 2 ? h("code", {}, part) : part));

// A value as it was offered: the labels of its options, or else as typed.
export function spokenValue(question, value) {
  if (value === null) return "Don’t know";
  const labels = new Map(question.options.map((option) => [option.value, option.label]));
  if (question.form === "quantity") return value;
  return value.split(/,\s*/).map((each) => labels.get(each) ?? each).join("; ");
}
