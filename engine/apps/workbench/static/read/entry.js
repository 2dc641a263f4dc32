// One provision of the book, with those nested in it.
import { citation } from "../shared/citations.js";
import { disclosure, h, list } from "../shared/dom.js";
import { QUANTITY } from "../shared/rule-words.js";
import { capital, counted } from "../shared/words.js";

const TOKEN = new RegExp(`(${QUANTITY.source}|\\b[A-Za-z_]\\w*)`);

export function entryView(entry, context, depth = 0) {
  const label = { clause: entry.cited_as, table: entry.id, item: `${entry.number}.`, rule: "Rule:" }[entry.kind] ?? `${`Exception ${entry.number}`.trim()}:`;
  const deleted = context.deleted.filter(({ provision }) => provision.replace(/ (item|exception|rule)( [\w.]+)?$/, "") === entry.id);
  const amend = h("a", { class: "amend-link", href: `#/amend/${encodeURIComponent(entry.id)}`, "aria-label": `Amend ${entry.id}` }, "Amend");
  const rule = entry.rule && ruleText(entry.rule, context);
  return h(
    "section",
    { class: `entry entry-${entry.kind}`, "data-id": entry.id, tabindex: -1 },
    h("header", {}, h(`h${Math.min(depth + 2, 6)}`, {}, citation(entry.id, label), ` ${entry.title}`), amend),
    entry.says && h("p", { class: "says" }, context.linked(entry.says)),
    entry.remarks.map((remark) => h("p", { class: "says" }, context.linked(remark))),
    entry.changes.map((change) => changeView(change, context)),
    entry.grid.length > 0 ? [grid(entry.grid), disclosure("Which row and column apply", rule, { class: "small" })] : rule,
    entry.cites.length > 0 && h("p", { class: "soft small" }, "Cites ", entry.cites.map((each, at) => [at > 0 && ", ", cited(each)])),
    entry.readings.length > 0 &&
      disclosure(`Follows ${counted(entry.readings.length, "reading")} of unclear text`, list(entry.readings.map(context.linked)), { class: "soft small" }),
    entry.parts.map((part) => entryView(part, context, depth + 1)),
    deleted.map((change) => changeView(change, context, true)),
  );
}

export function changeView({ provision, amendment, description, before }, { linked }, isNamed = false) {
  return h(
    "div",
    { class: "local-change" },
    h("b", {}, "△ Local change. "),
    isNamed ? [linked(provision), ": ", description] : capital(description),
    h("small", {}, amendment),
    before && disclosure("Before the change", h("pre", {}, before), { class: "small" }),
  );
}

const cited = ({ id, title, outside }) => (outside ? `${id}${title && ` (${title})`}` : citation(id));

function grid([titles, ...rows]) {
  const head = h("tr", {}, titles.map((title) => h(title ? "th" : "td", { scope: "col" }, title)));
  const body = rows.map(([title, ...cells]) => h("tr", {}, h("th", { scope: "row" }, title), cells.map((cell) => h("td", {}, cell))));
  return h("div", { class: "grid", tabindex: 0 }, h("table", {}, h("thead", {}, head), h("tbody", {}, body)));
}

function ruleText(rule, { linked, names, keywords }) {
  function token(text, at) {
    const name = names.get(text);
    if (at % 2 === 0) return text;
    if (name && name.role !== "member") return h("abbr", { title: `${name.label}: ${name.kind}` }, text);
    return keywords.has(text) ? h("span", { class: "keyword" }, text) : /^\d/.test(text) ? h("b", {}, text) : text;
  }
  const coloured = (text) => linked(text).map((part) => (typeof part === "string" ? part.split(TOKEN).map(token) : part));
  return h("pre", {}, rule.split(/("[^"\n]*")/).map((text, at) => (at % 2 ? linked(text) : coloured(text))));
}
