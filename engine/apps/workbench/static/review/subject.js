// One subject: the plain answer, then its fixes, drawing, open questions, facts and trace.
import { call } from "../shared/api.js";
import { button, disclosure, fill, h, link, list } from "../shared/dom.js";
import { finding, grounds, stepList } from "../shared/trace.js";
import { badge, capital, message, spokenValue } from "../shared/words.js";
import { answerOne } from "./questions.js";

export async function subjectPanel(review, row, signal) {
  const path = `${review.path}/subjects/${row}`;
  const subject = await call("GET", path, { signal });
  const { mark, place, account, drawing, trace, missing, deciding, given, presumed } = subject;
  const { linked } = review;
  const rows = (items) => h("ul", { class: "rows" }, items);
  const asked = (question) =>
    h("li", {}, question.text, button("Answer", () => answerOne(review, subject, question), { "aria-label": `Answer ${question.label}` }));
  const known = ({ question, value, source }) =>
    h(
      "li",
      {},
      h("span", {}, `${capital(question.label)}: `, h("strong", {}, spokenValue(question, value)), source && h("small", {}, source)),
      link("Change", () => answerOne(review, subject, question, value), { "aria-label": `Change ${question.label}` }),
    );
  const accept = (step) => button(`Accept the review of ${step.about}`, () => answerOne(review, subject, acceptance(step.about)));
  const more = (title, steps) => steps.length > 0 && disclosure(title, stepList(steps, linked));
  const reviews = trace.steps.filter((step) => step.status === "needs_review");
  return [
    h("header", {}, h("h2", { tabindex: -1 }, mark, place && h("small", {}, place)), badge(trace.verdict), button("Close", () => review.openSubject(null))),
    h("p", { class: "plain-answer" }, account.answer),
    grounds(account.section, account.reasons, linked),
    reviews.length > 0 && h("div", { class: "actions" }, reviews.map(accept)),
    trace.verdict === "violates" && [h("h3", {}, "Ways to fix it"), fixes(path, signal)],
    drawing && picture(drawing, mark),
    deciding > 0 && [h("h3", {}, "To settle it"), rows(missing.slice(0, deciding).map(asked))],
    h("h3", {}, "Details"),
    missing.length > deciding && disclosure(`Still unknown (${missing.length - deciding})`, rows(missing.slice(deciding).map(asked))),
    disclosure(`Facts given (${given.length})`, rows(given.map(known))),
    presumed.length > 0 && disclosure(`Presumed, since the input does not say (${presumed.length})`, rows(presumed.map(known))),
    disclosure(
      "The full trace",
      [
        trace.steps.map((step, at) => finding(step, linked, at === 0)),
        more("Notes", trace.notes),
        more("Exceptions that apply", trace.exceptions),
        more("Clauses that do not apply", trace.not_applicable),
      ],
      { class: "trace" },
    ),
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
function picture(svg, mark) {
  const whole = svg.includes("xmlns=") ? svg : svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  return h("img", { class: "drawing", alt: `${mark} to scale, with the limits that bear on it`, src: `data:image/svg+xml,${encodeURIComponent(whole)}` });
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
