// What a draft does: its redline, the proof, and the subjects and cases that change. Each arrives by itself.
import { call } from "../shared/api.js";
import { disclosure, fill, h, list } from "../shared/dom.js";
import { badge, counted, message, number, someOf, subjects } from "../shared/words.js";
import { recall, titleOf } from "../shared/workspace.js";
import { casesView, caseWriter } from "./cases.js";

const RELATIONS = {
  same: "= No finding changes",
  stricter: "▲ Stricter",
  weaker: "▼ Weaker",
  mixed: "◆ Stricter in part, weaker in part",
  differs: "≠ Differs, but not in violations",
  unknown: "? Not settled",
};
const MOST_SHOWN = 2;
const soft = (...text) => h("p", { class: "soft" }, text);

export function effectsPanel(leaving, saved) {
  let loadCases;
  const writer = caseWriter(saved, () => loadCases());
  const parts = Object.fromEntries(["redline", "proof", "project", "cases"].map((name) => [name, h("div", { class: name })]));
  const titles = { redline: "Redline", proof: "Proof", project: "The open project", cases: "Cases" };
  const sections = Object.entries(parts).map(([name, part]) => h("section", {}, h("h2", {}, titles[name]), part));
  const gists = { proof: h("span"), project: h("span"), cases: h("span") };
  const gist = h("p", { class: "gist", role: "status", hidden: true }, Object.values(gists));
  const element = h("aside", { class: "panel effects", "aria-label": "What the draft does", tabindex: 0 }, gist, sections);

  function show(json, { faults, redline, amends, outline }, signal) {
    element.ariaBusy = null;
    const later = [parts.proof, parts.project, parts.cases];
    gist.hidden = faults.length > 0 || !redline.length;
    if (gist.hidden) {
      fill(parts.redline, soft(faults.length ? "Put the faults right, to see what the draft does." : `The draft changes nothing in ${titleOf(amends)} yet.`));
      for (const part of later) fill(part).parentNode.hidden = true;
      return;
    }
    fill(parts.redline, redline.map(editView));
    for (const part of later) fill(part, soft("Working… ", h("progress", { "aria-label": "Working" }))).parentNode.hidden = false;
    for (const [name, each] of Object.entries(gists)) fill(each, name === "proof" && "Proving…");
    async function load(name, path, view, inShort) {
      try {
        const reply = await call("POST", `/drafts/${path}`, { json, signal });
        fill(parts[name], view(reply));
        fill(gists[name], inShort(reply));
      } catch (error) {
        if (signal.aborted) return;
        fill(parts[name], h("p", { class: "notice bad" }, message(error.message)));
        fill(gists[name], `${titles[name]}: no result`);
      }
    }
    load("proof", "proof", (reply) => proofView(reply, writer), ({ relation }) => RELATIONS[relation]);
    const casesInShort = ({ run, changed, failed }) => (failed.length ? `Fails ${counted(failed.length, "case")} of its own` : run > 0 && `Changes ${counted(changed.length, "case")}`);
    loadCases = () => load("cases", "cases", (reply) => casesView(reply, writer, firstOf), casesInShort);
    loadCases();
    project.then((open) => {
      if (signal.aborted) return;
      const view = (reply) => projectView(reply, outline, open, amends);
      if (open) load("project", `projects/${open.id}`, view, ({ affected }) => `Changes ${subjects(affected, outline)}`);
      else fill(parts.project, soft("Open a project under ", h("a", { href: "#/review" }, "Review"), `, to see which of its ${outline.subjects} change.`));
    });
  }

  const project = call("GET", "/projects", { signal: leaving }).then((all) => all.find(({ id }) => id === recall("project")));
  return { element, project, show, outdate: () => (element.ariaBusy = "true") };
}

function editView({ id, change, lines }) {
  const span = ({ mark, text }) => (mark === "same" ? text : h(mark === "deleted" ? "del" : "ins", {}, text));
  return [h("h3", {}, id, h("span", { class: "soft" }, ` ${change}`)), h("pre", { class: "rule-text" }, lines.map((line) => [line.map(span), "\n"]))];
}

const shift = ({ clause, old, new: now }) => h("div", { class: "shift" }, h("b", {}, clause), badge(old), h("span", { "aria-label": "becomes" }, "→"), badge(now));

// The first few, with the rest folded away.
function firstOf(items, view, noun) {
  const rows = (some) => h("ul", { class: "rows" }, some.map((item) => h("li", {}, view(item))));
  const rest = items.slice(MOST_SHOWN);
  return [items.length > 0 && rows(items.slice(0, MOST_SHOWN)), rest.length > 0 && disclosure(counted(rest.length, ...noun), rows(rest), { class: "small" })];
}

function proofView({ relation, summary, witnesses, unsettled }, writer) {
  const facts = (witness) => list(Object.entries(witness.facts).map(([name, value]) => h("code", {}, `${name} = ${value}`)));
  const view = (witness) => [shift(witness), h("p", {}, witness.sentence), writer.addButton(witness), disclosure("Its facts", facts(witness), { class: "small soft" })];
  return [
    h("p", { class: `notice ${["weaker", "mixed", "unknown"].includes(relation) ? "warn" : ""}` }, h("strong", {}, `${RELATIONS[relation]}.`), ` ${summary}`),
    unsettled.length > 0 && list(unsettled, { class: "cautions" }),
    firstOf(witnesses, view, ["more example"]),
  ];
}

function projectView({ subjects: total, affected, changed }, outline, project, amends) {
  const ids = (all) => (all.length > 13 ? disclosure(someOf(all, 12), h("p", {}, all.join(", "))) : h("p", {}, all.join(", ")));
  const view = (group) => [shift(group), ids(group.ids), h("small", {}, `Because of ${group.because.join(", ")}`)];
  const name = h("a", { href: `#/review/${project.id}` }, project.inputs.join(" + "));
  return [
    h("p", {}, `Findings change for ${number(affected)} of ${subjects(total, outline)} in `, name, `, from what they are under ${titleOf(amends)}.`),
    firstOf(changed, view, ["more change"]),
  ];
}
