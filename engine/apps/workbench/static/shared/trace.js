// Reasons: in plain words, and as a trace of nested lists in which unmet exceptions are folded away.
import { disclosure, h } from "./dom.js";
import { badge, counted } from "./words.js";

const MARKS = { yes: "yes", no: "no", unknown: "?" };

const isUnfired = (step) => step.kind === "exception" && step.outcome === "no";

export function stepList(steps, linked) {
  const unfired = steps.filter(isUnfired);
  const folded = unfired.length > 2;
  const title = `${counted(unfired.length, "exception")} that did not apply`;
  return h(
    "ul",
    { class: "steps" },
    steps.filter((step) => !folded || !isUnfired(step)).map((step) => item(step, linked)),
    folded && h("li", {}, disclosure(title, h("ul", { class: "steps" }, unfired.map((step) => item(step, linked))))),
  );
}

function item(step, linked) {
  const mark = step.outcome && h("b", { class: `mark ${step.outcome}` }, MARKS[step.outcome]);
  return h(
    "li",
    { class: `step-${step.kind}` },
    h("div", { class: "step" }, mark, h("span", {}, linked(step.text))),
    step.steps.length > 0 && stepList(step.steps, linked),
  );
}

export const finding = (step, linked, open) =>
  disclosure([h("span", {}, step.text), badge(step.status)], stepList(step.steps, linked), { class: "finding", open });

export const grounds = (section, reasons, linked) =>
  h("div", { class: "grounds" }, section && h("p", { class: "soft" }, linked(section)), reasons.map((reason) => h("p", {}, linked(reason))));
