// Ask: one question at a time. The answers, in the order given, are all the state that there is.
import { call, latest } from "../shared/api.js";
import { linker } from "../shared/citations.js";
import { button, fill, h, link } from "../shared/dom.js";
import { focusOn, questionForm } from "../shared/question.js";
import { capital, spokenValue } from "../shared/words.js";
import { chosenCode, outlineOf, recall, remember, titleOf } from "../shared/workspace.js";
import { conclusionView } from "./conclusion.js";

export async function open(root, _detail, leaving) {
  const code = chosenCode();
  const outline = await outlineOf(code, leaving);
  const nextSignal = latest(leaving);
  const known = new Set(outline.names.map((each) => each.name));
  let answers = recall("ask", []).filter(([fact]) => known.has(fact));
  const offered = new Map();
  let turn;

  async function setAnswers(changed, revisited = null) {
    const json = { code, answers: Object.fromEntries(changed) };
    turn = await call("POST", "/ask", { json, signal: nextSignal() });
    answers = changed;
    remember("ask", answers);
    for (const [fact, value] of answers) offered.set(fact, value);
    draw(revisited);
  }

  // Later answers may have rested on one that changes, so they are only offered again, if they are still wanted.
  function answer(fact, value) {
    const at = answers.findIndex(([other]) => other === fact);
    if (at < 0) return setAnswers([...answers, [fact, value]]);
    const stillHold = answers[at][1] === null || answers[at][1] === value;
    return setAnswers(answers.with(at, [fact, value]).slice(0, stillHold ? undefined : at + 1));
  }

  function restart() {
    offered.clear();
    return setAnswers([]);
  }

  const back = () => setAnswers(answers.slice(0, -1), turn.answered.at(-1));

  function form({ question, value = null }, isCorrection) {
    const position = answers.findIndex(([fact]) => fact === question.fact) + 1 || answers.length + 1;
    return h(
      "section",
      { class: "card" },
      h("p", { class: "eyebrow" }, isCorrection ? "Change an answer" : `Question ${position}`),
      questionForm(question, {
        value,
        action: "Next",
        submit: (typed) => answer(question.fact, typed),
        buttons: [
          button("Don’t know", () => answer(question.fact, null)),
          isCorrection ? button("Cancel", () => draw()) : answers.length > 0 && button("Back", back),
        ],
      }),
    );
  }

  function draw(revisited = null, isCorrection = false) {
    const change = (stated) => draw(stated, true);
    const asked = revisited ?? (turn.question && { question: turn.question, value: offered.get(turn.question.fact) });
    const card = asked ? form(asked, isCorrection) : conclusionView(turn, { linked: linker(outline), change, back });
    fill(
      root,
      h(
        "div",
        { class: "page" },
        h("h1", {}, turn.title),
        h("p", { class: "soft" }, turn.introduction),
        h("div", { class: "beside" }, card, answersSoFar(turn.answered, change, restart)),
        h("p", { class: "soft small" }, `Under ${titleOf(code)}. The building official has the last word.`),
      ),
    );
    if (asked) focusOn(card);
    else card.querySelector("h2").focus();
  }

  try {
    await setAnswers(answers);
  } catch (error) {
    // Answers that were given under another code may not fit this one.
    if (error.status !== 400 || !answers.length) throw error;
    fill(root, h("div", { class: "page" }, h("p", { class: "notice bad" }, error.message), button("Start again", restart)));
  }
}

function answersSoFar(answered, change, restart) {
  const row = (stated) =>
    h(
      "li",
      {},
      h("span", {}, h("small", {}, capital(stated.question.label)), spokenValue(stated.question, stated.value)),
      link("Change", () => change(stated), { "aria-label": `Change ${stated.question.label}` }),
    );
  return h(
    "aside",
    { "aria-label": "Your answers" },
    h("h2", {}, "Your answers"),
    answered.length ? [h("ul", { class: "rows" }, answered.map(row)), button("Start again", restart)] : h("p", { class: "soft" }, "None yet."),
  );
}
