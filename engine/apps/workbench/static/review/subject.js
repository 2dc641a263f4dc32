// One subject: its drawing, fixes, open questions, findings and facts.
import { call } from "../shared/api.js";
import { linker } from "../shared/citations.js";
import { button, disclosure, fill, h, link, list } from "../shared/dom.js";
import { finding, stepList } from "../shared/trace.js";
import { badge, capital, message, spokenValue } from "../shared/words.js";
import { answerOne } from "./questions.js";

export async function subjectPanel(review, row, signal) {
  const path = `${review.path}/subjects/${row}`;
  const { id, label, drawing, trace, missing, given, presumed } = await call("GET", path, { signal });
  const linked = linker(review.outline);
  const rows = (items) => h("ul", { class: "rows" }, items);
  const asked = (question) =>
    h("li", {}, question.text, button("Answer", () => answerOne(review, id, question), { "aria-label": `Answer ${question.label}` }));
  const known = ({ question, value, source }) =>
    h(
      "li",
      {},
      h("span", {}, `${capital(question.label)}: `, h("strong", {}, spokenValue(question, value)), source && h("small", {}, source)),
      link("Change", () => answerOne(review, id, question, value), { "aria-label": `Change ${question.label}` }),
    );
  const accept = (step) =>
    step.status === "needs_review" && button("Record that the official accepted it", () => answerOne(review, id, acceptance(step.about)));
  const more = (title, steps) => steps.length > 0 && disclosure(title, stepList(steps, linked));
  return [
    h(
      "header",
      {},
      h("h2", { tabindex: -1 }, id, label && h("small", { title: label }, label)),
      badge(trace.verdict),
      button("Close", () => review.openSubject(null)),
    ),
    drawing && picture(drawing, id),
    trace.verdict === "violates" && [h("h3", {}, "Ways to fix it"), fixes(path, signal)],
    h("h3", {}, "Findings"),
    trace.steps.map((step, at) => finding(step, linked, at === 0 && step.status === trace.verdict && step.status !== "complies", accept(step))),
    missing.length > 0 && [h("h3", {}, "Still to find out"), rows(missing.map(asked))],
    trace.notes.length > 0 && [h("h3", {}, "Notes"), stepList(trace.notes, linked)],
    h("h3", {}, "What it rests on"),
    disclosure(`Facts given (${given.length})`, rows(given.map(known))),
    presumed.length > 0 && disclosure(`Presumed, since the input does not say (${presumed.length})`, rows(presumed.map(known))),
    more("Exceptions that fired", trace.exceptions),
    more("Clauses that do not apply", trace.not_applicable),
  ];
}

const acceptance = (clause) => ({
  fact: `accepted ${clause}`,
  label: `Accept the review of ${clause}`,
  text: "What does the acceptance rest on?",
  hint: "Give a reference, such as the engineer’s letter and its date. Nothing waives a violation.",
  form: "quantity",
  options: [],
});

// As an image, a drawing can run nothing.
function picture(svg, id) {
  const whole = svg.includes("xmlns=") ? svg : svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  return h("img", { class: "drawing", alt: `${id} to scale, with the limits that bear on it`, src: `data:image/svg+xml,${encodeURIComponent(whole)}` });
}

function fixes(path, signal) {
  const box = h("div", { class: "fixes", "aria-live": "polite" }, h("p", { class: "soft" }, "Looking for the smallest changes…"));
  call("GET", `${path}/fixes`, { signal }).then(
    ({ summary, options, remarks }) =>
      fill(
        box,
        h("p", {}, summary),
        options.length > 0 && h("ol", {}, options.map(({ text }) => h("li", {}, text))),
        remarks.length > 0 && list(remarks.map(message), { class: "cautions" }),
      ),
    (error) => fill(box, h("p", { class: "notice bad" }, message(error.message))),
  );
  return box;
}
