// The open questions of a project, the answers given so far, and the dialog that takes an answer.
import { openDialog } from "../shared/dialogs.js";
import { button, disclosure, h, link, list } from "../shared/dom.js";
import { focusOn, questionForm } from "../shared/question.js";
import { capital, message, someOf, subjects } from "../shared/words.js";

export function questionsPanel(review) {
  const { verdicts, outline, project, view } = review;
  const isFiltered = view.verdict || view.missing || view.search;
  const open = ({ question, waiting }) =>
    h(
      "li",
      { "data-fact": question.fact },
      h("span", {}, question.text),
      link(subjects(waiting, outline), () => review.setView({ missing: question.fact })),
      button("Answer", () => answerMany(review, question, waiting), { "aria-label": `Answer ${question.label}`, "data-key": question.fact }),
    );
  const given = ({ key, fact, value, ids }) => {
    const label = capital(outline.names.find(({ name }) => name === fact)?.label ?? fact);
    return h(
      "li",
      {},
      h("span", {}, `${label}: `, h("strong", {}, value), h("small", {}, someOf(ids, 3))),
      link("Undo", () => review.change("DELETE", `/answers/${key}`), { "aria-label": `Undo ${label}` }),
    );
  };
  return [
    h("h2", {}, isFiltered ? `Open questions for these ${outline.subjects}` : "Open questions"),
    verdicts.questions.length
      ? h("ul", { class: "rows questions" }, verdicts.questions.map(open))
      : h("p", { class: "soft" }, `None. Open any ${outline.subject} for its drawing, reasons and fixes.`),
    project.answers.length > 0 && [h("h2", {}, "Answers given"), h("ul", { class: "rows answers" }, project.answers.toReversed().map(given))],
    verdicts.notices.length > 0 && disclosure("How the input was read", list(verdicts.notices.map(message)), { class: "notices" }),
  ];
}

function answerMany(review, question, waiting) {
  const { verdict, missing, search } = review.view;
  const filter = { verdict: verdict || null, missing, search };
  const text = `The ${subjects(waiting, review.outline)} in the table that ${waiting === 1 ? "waits" : "wait"} for it`;
  askFor(review, question, null, [...forSelected(review), [text, { filter }]]);
}

export function answerOne(review, id, question, value = null) {
  askFor(review, question, value, [[`${id} alone`, { ids: [id] }], ...forSelected(review)]);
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
        if (document.activeElement === document.body) document.querySelector(".panel button")?.focus();
      },
    }),
  );
  focusOn(dialog);
}
