// The end of the questions: the answer, what it presumes, and why.
import { button, disclosure, h, link, list } from "../shared/dom.js";
import { grounds, stepList } from "../shared/trace.js";
import { spokenValue } from "../shared/words.js";

const SIGNS = { yes: "!", no: "✓", unknown: "?" };

export function conclusionView({ conclusion, answered }, { linked, change, back }) {
  const unknown = answered.filter((stated) => conclusion.depends_on.includes(stated.question.fact));
  const row = (stated, text, action) =>
    h(
      "li",
      {},
      h("span", {}, stated.question.text, " ", text && h("strong", {}, text)),
      link(action, () => change(stated), { "aria-label": `${action} ${stated.question.label}` }),
    );
  const presumed = conclusion.presumed.map((stated) => row(stated, spokenValue(stated.question, stated.value), "Change"));
  const advice = h("p", { class: "soft" }, "You were not asked these. Change any that is wrong, since the answer may change.");
  return h(
    "section",
    { class: "card" },
    h(
      "div",
      { class: `conclusion ${conclusion.answer}` },
      h("span", { class: "sign", "aria-hidden": "true" }, SIGNS[conclusion.answer]),
      h("div", {}, h("h2", { tabindex: -1 }, conclusion.text), conclusion.detail && h("p", {}, linked(conclusion.detail))),
    ),
    conclusion.grounds.length > 0 && grounds(conclusion.section, conclusion.grounds, linked),
    unknown.length > 0 && [
      h("h3", {}, conclusion.answer === "unknown" ? "To settle it, find out" : "To learn just what is required, find out"),
      h("ul", { class: "rows" }, unknown.map((stated) => row(stated, "", "Answer"))),
    ],
    conclusion.cautions.length > 0 && list(conclusion.cautions.map(linked), { class: "cautions" }),
    // A wrong presumption behind a no is the dangerous one.
    conclusion.answer !== "unknown" && presumed.length > 0 && disclosure("What this answer presumes", [advice, h("ul", { class: "rows presumed" }, presumed)], { class: "why", open: conclusion.answer === "no" }),
    conclusion.reasons.length > 0 && disclosure("The full trace", stepList(conclusion.reasons, linked), { class: "why" }),
    answered.length > 0 && h("div", { class: "actions" }, button("Back", back)),
  );
}
