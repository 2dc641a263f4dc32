// The project's questions, a step at a time, and the answers given so far.
import { call } from "../shared/api.js";
import { button, disclosure, fill, h, link, list } from "../shared/dom.js";
import { answerForm, questionForm } from "../shared/question.js";
import { capital, number, subjects } from "../shared/words.js";
import { tickList } from "./ticks.js";

const HINTS = {
  proposals: "Nothing rests on a remark until you confirm it. Untick what is wrong.",
  project: "Count what the file leaves out, too.",
  hazard: "Only those that you tick get further questions. If in doubt, tick it.",
};

export async function stepPanel(review, signal) {
  const element = h("div", { class: "steps-panel" });

  async function draw(key) {
    const { step, open, given } = await call("GET", `${review.path}/questions`, { query: { key }, signal });
    const others = open.filter((each) => each.key !== step?.key);
    const jump = (other) => link(other.text, () => draw(other.key).then(() => element.querySelector("h2").focus()));
    fill(
      element,
      h("header", {}, h("h2", { tabindex: -1 }, step ? `Question ${given.length + 1}` : "No more questions"), settled(review)),
      step ? stepForm(review, step) : review.verdicts.counts.needs_info > 0 && h("p", {}, "The letter asks the applicant for what is still unknown. If you know some of it, answer beside the ", h("a", { href: review.address("table") }, "table"), "."),
      h("p", {}, h("a", { href: review.address("letter"), class: step ? null : "button primary" }, step ? "Stop here, and write the letter" : "Write the letter")),
      others.length > 0 && disclosure(`Other questions (${others.length})`, list(others.map(jump), { class: "rows" })),
      answersGiven(review, given),
    );
  }

  await draw();
  return element;
}

function settled({ summary: { groups, needs }, outline }) {
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  const done = total - groups.at(-1)?.count;
  return total > 0 && h("p", { class: "soft small settled" }, `${capital(needs)} is settled for ${number(done)} of ${subjects(total, outline)}`);
}

function stepForm(review, { key, kind, text, question, choices }) {
  const send = (reply) => review.change("POST", "/replies", { json: { key, ...reply } });
  const buttons = [button("Don’t know", () => send({ skip: true }), { title: "The letter will ask the applicant" })];
  const action = h("span");
  const ticked = (count) => (kind === "proposals" ? `Confirm ${number(count)}` : `Next, with ${number(count)} ticked`);
  const ticks = tickList(choices, (count) => fill(action, count ? ticked(count) : question ? "Next" : "None of these"));
  if (question) {
    const extra = choices.length > 0 && h("div", { class: "scope" }, h("h3", {}, choices.length > 1 ? "Tick those that this is true of. The rest are asked again." : "For"), ticks.element);
    return questionForm(question, { action, extra, buttons, submit: (value) => send({ value, ticked: ticks.read() }) });
  }
  const fields = [h("p", { class: "soft small" }, HINTS[kind]), ticks.element];
  return answerForm({ fact: key, text }, fields, { action, buttons, submit: () => send({ ticked: ticks.read() }) });
}

export function answersGiven(review, given) {
  const row = ({ key, asked, value, about }) =>
    h(
      "li",
      {},
      h("span", {}, h("small", {}, capital(asked), about && `, for ${about}`), value),
      link("Undo", () => review.change("DELETE", `/answers/${key}`), { "aria-label": `Undo ${capital(asked)}` }),
    );
  return given.length > 0 && [h("h3", {}, "Answers given"), h("ul", { class: "rows answers" }, given.toReversed().map(row))];
}
