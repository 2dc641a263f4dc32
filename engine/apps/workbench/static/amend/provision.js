// The fields that choose a provision and how to change it. `read` gives the instruction to start from.
import { call, latest } from "../shared/api.js";
import { fill, h } from "../shared/dom.js";

export function provisionChooser(code, outline, chosen, leaving) {
  const nextSignal = latest(leaving);
  const option = ({ id, title }) => h("option", { value: id, selected: id === chosen }, `${id} · ${title}`);
  const select = h("select", { required: true, onchange: () => (loading = load()) }, h("option", { value: "" }, "Choose…"), outline.provisions.map(option));
  const ways = h("div");
  let loading = load();

  async function load() {
    const signal = nextSignal();
    fill(ways);
    if (!select.value) return;
    const { text, starters } = await call("GET", "/drafts/starters", { query: { code, provision: select.value }, signal });
    const radio = ({ label, text }, at) => h("label", { class: "option" }, h("input", { type: "radio", name: "way", value: text, checked: at === 0 }), label);
    fill(ways, h("pre", { class: "rule-text" }, text), h("div", { class: "options many", role: "radiogroup", "aria-label": "How to change it" }, starters.map(radio)));
  }

  const read = () => loading.then(() => ways.querySelector(":checked").value);
  return { fields: [h("label", { class: "field" }, "Provision", select), ways], read };
}
