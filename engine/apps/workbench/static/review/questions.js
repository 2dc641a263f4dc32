// Every fact that the table's rows still wait for, and the dialog that takes an answer.
import { call } from "../shared/api.js";
import { openDialog } from "../shared/dialogs.js";
import { button, h, link } from "../shared/dom.js";
import { focusOn, questionForm } from "../shared/question.js";
import { capital, subjects } from "../shared/words.js";
import { answersGiven } from "./steps.js";
import { isFiltered } from "./table.js";

export async function openQuestions(review, signal) {
  const { verdicts, outline, view } = review;
  const { given } = await call("GET", `${review.path}/questions`, { signal });
  const open = ({ question, waiting }) =>
    h(
      "li",
      { "data-fact": question.fact },
      h("span", {}, question.text),
      link(subjects(waiting, outline), () => review.setView({ missing: question.fact })),
      button("Answer", () => answerMany(review, question, waiting), { "aria-label": `Answer ${question.label}`, "data-key": question.fact }),
    );
  return [
    h("h2", { tabindex: -1 }, `Still unknown${isFiltered(view) ? ` of these ${outline.subjects}` : ""}`),
    verdicts.questions.length
      ? h("ul", { class: "rows questions" }, verdicts.questions.map(open))
      : h("p", { class: "soft" }, `Nothing. Open any ${outline.subject} for its drawing, reasons and fixes.`),
    answersGiven(review, given),
  ];
}

function answerMany(review, question, waiting) {
  const { verdict, standing, missing, search } = review.view;
  const filter = { verdict: verdict || null, standing: standing || null, missing, search };
  const text = `The ${subjects(waiting, review.outline)} in the table that ${waiting === 1 ? "waits" : "wait"} for it`;
  askFor(review, question, null, [...forSelected(review), [text, { filter }]]);
}

export function answerOne(review, { id, mark }, question, value = null) {
  askFor(review, question, value, [[`This ${review.outline.subject} alone, ${mark}`, { ids: [id] }], ...forSelected(review)]);
}

function forSelected({ selected, outline }) {
  const text = `The ${subjects(selected.size, outline)} selected, in place of anything that the input says`;
  return selected.size ? [[text, { ids: [...selected] }]] : [];
}

function askFor(review, question, value, scopes) {
  const radios = scopes.map((_, at) => h("input", { type: "radio", name: "scope", checked: at === 0 }));
  const labels = scopes.map(([text], at) => h("label", { class: "plain-option" }, radios[at], text));
  const dialog = openDialog(capital(question.label), (close) =>
    questionForm(question, {
      value,
      action: "Apply",
      extra: h("div", { class: "scope", role: "radiogroup", "aria-label": "Apply to" }, h("h3", {}, "Apply to"), labels),
      buttons: [button("Cancel", close)],
      async submit(typed) {
        const [, scope] = scopes[radios.findIndex((radio) => radio.checked)];
        await review.change("POST", "/answers", { json: { fact: question.fact, value: typed, ...scope } });
        close();
        if (document.activeElement === document.body) document.querySelector(".panel h2")?.focus();
      },
    }),
  );
  focusOn(dialog);
}
