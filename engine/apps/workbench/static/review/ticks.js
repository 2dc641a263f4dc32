// A list to tick, under headings that tick all beneath them.
import { h, link } from "../shared/dom.js";

const FILTERED_FROM = 100;

export function tickList(choices, onchange = () => {}) {
  const items = choices.map((choice) => {
    const box = h("input", { type: "checkbox", checked: choice.ticked, value: choice.key });
    return { ...choice, box, label: h("label", { class: "option" }, box, h("span", {}, choice.text, choice.note && h("small", {}, choice.note))) };
  });
  const groups = [...Map.groupBy(items, ({ heading }) => heading)].map(([heading, some]) => {
    const all = heading && some.length > 1 && h("input", { type: "checkbox", onchange: () => tick(some, all.checked) });
    const legend = heading && h("legend", {}, all ? h("label", { class: "plain-option" }, all, heading) : heading);
    return { some, all, element: h("fieldset", {}, legend, h("div", { class: "options" }, some.map(({ label }) => label))) };
  });
  const count = () => items.filter(({ box }) => box.checked).length;

  function tick(some, isTicked) {
    for (const { box, label } of some) if (!label.hidden) box.checked = isTicked;
    changed();
  }

  function changed() {
    for (const { some, all } of groups.filter((group) => group.all)) {
      all.checked = some.every(({ box }) => box.checked);
      all.indeterminate = !all.checked && some.some(({ box }) => box.checked);
    }
    onchange(count());
  }

  function oninput({ target }) {
    const words = target.value.toLowerCase().split(/\s+/);
    for (const { heading, text, note, label } of items) label.hidden = !words.every((word) => `${heading} ${text} ${note}`.toLowerCase().includes(word));
    for (const { some, element } of groups) element.hidden = some.every(({ label }) => label.hidden);
  }

  // Enter in the filter must not send an answer for what the filter hides.
  const onkeydown = (event) => event.key === "Enter" && event.preventDefault();
  const filter = items.length >= FILTERED_FROM && h("input", { type: "search", placeholder: "Find", "aria-label": "Find in the list", oninput, onkeydown });
  const tools = groups.length > 1 || items.length > 5 ? h("p", { class: "actions small" }, link("Tick all", () => tick(items, true)), link("Untick all", () => tick(items, false)), filter) : null;
  changed();
  return {
    element: [h("div", { class: "ticks", onchange: changed }, groups.map(({ element }) => element)), tools],
    read: () => Object.fromEntries(items.map(({ key, box }) => [key, box.checked])),
  };
}
