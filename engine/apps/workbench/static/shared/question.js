// The form for one question. `submit` gets the value as text, and may throw to refuse it.
import { fill, h } from "./dom.js";
import { message } from "./words.js";

const UNIT_HINTS = { in: "Give the unit: 18 in, 1' 6\" or 450 mm.", date: "Write it as 2026-03-01." };

export function questionForm(question, { value = null, submit, ...parts }) {
  const [fields, read] = question.options.length && question.form !== "quantity" ? choices(question, value) : typed(question, value);
  function send() {
    if (!read()) throw new Error(question.form === "quantity" ? "Type an answer." : "Choose an answer.");
    return submit(read());
  }
  return answerForm(question, fields, { submit: send, ...parts });
}

export function answerForm(question, fields, { submit, action, extra = [], buttons = [] }) {
  const fault = h("p", { class: "fault", role: "alert" });
  const [, asked, advice] = question.text.match(/^(.*?(?:\?|$))\s*(.*)/s);
  const go = h("button", { class: "primary" }, action);
  let busy = false;
  async function onsubmit(event) {
    event.preventDefault();
    if (busy) return;
    busy = true;
    try {
      await submit();
    } catch (error) {
      fill(fault, message(error.message));
    }
    busy = false;
  }
  return h(
    "form",
    { class: "question", "data-fact": question.fact, onsubmit },
    h("fieldset", {}, h("legend", {}, asked, advice && h("small", {}, advice)), fields),
    extra,
    fault,
    h("div", { class: "actions" }, go, buttons),
  );
}

export function focusOn(form) {
  (form.querySelector("fieldset input[type=radio]:checked") ?? form.querySelector("input"))?.focus();
}

function choices(question, value) {
  const chosen = new Set(value?.split(/,\s*/));
  const type = question.form === "several" ? "checkbox" : "radio";
  const inputs = question.options.map((option) =>
    h("input", { type, name: "answer", value: option.value, checked: chosen.has(option.value), onchange: keepNoneApart }),
  );
  function keepNoneApart({ target }) {
    for (const other of inputs) if ((other.value === "none") !== (target.value === "none")) other.checked = false;
  }
  const labels = inputs.map((input, at) => h("label", { class: "option" }, input, question.options[at].label));
  const read = () => inputs.filter((input) => input.checked).map((input) => input.value).join(", ");
  const isBrief = question.options.every(({ label }) => label.length < 6);
  const options = h("div", { class: inputs.length > 7 ? `options many${isBrief ? " brief" : ""}` : "options" }, labels);
  if (question.options[0].value === "yes") return [options, read];
  function oninput() {
    for (const input of inputs) input.checked = false;
  }
  const own = h("input", { type: "text", autocomplete: "off", value: read() ? null : value, oninput });
  return [[options, h("label", { class: "own-words" }, "Or in your own words", own)], () => read() || own.value.trim()];
}

function typed(question, value) {
  const [none] = question.options;
  const hint = question.hint ?? UNIT_HINTS[question.unit] ?? (question.unit && `Give the unit, such as ${question.unit}.`);
  const isNone = none && value === none.value;
  const box = none && h("input", { type: "checkbox", checked: isNone, onchange: () => (input.value = "") });
  const input = h("input", {
    type: "text",
    value: isNone ? "" : value,
    autocomplete: "off",
    "aria-label": question.text,
    "aria-description": hint,
    oninput: () => {
      if (box) box.checked = false;
    },
  });
  const fields = [input, h("p", { class: "soft" }, hint), box && h("label", { class: "option" }, box, none.label)];
  return [fields, () => (box?.checked ? none.value : input.value.trim())];
}
