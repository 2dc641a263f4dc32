// Read: the contents, one section of the book, and the graph around the chosen provision.
import { call, latest } from "../shared/api.js";
import { address, linker } from "../shared/citations.js";
import { button, debounced, fill, h } from "../shared/dom.js";
import { counted } from "../shared/words.js";
import { chosenCode, outlineOf, recall, remember } from "../shared/workspace.js";
import { changeView, entryView } from "./entry.js";
import { graphPanel } from "./graph.js";

const CHANGES = "changes";
const family = (entry) => [entry, ...entry.parts.flatMap(family)];
const sectionOf = (clause) => clause.number.match(/^[^.(-]+/)[0];

export async function open(root, detail, leaving) {
  const code = chosenCode();
  const [outline, book] = await Promise.all([outlineOf(code, leaving), call("GET", "/book", { query: { code }, signal: leaving })]);
  const entries = book.clauses.flatMap(family);
  const changes = [...entries.flatMap((entry) => entry.changes), ...book.other_changes];
  const names = new Map(outline.names.map((each) => [each.name, each]));
  const context = { linked: linker(outline), names, keywords: new Set(outline.keywords), deleted: book.other_changes };
  const query = h("input", { type: "search", placeholder: "Search the code", "aria-label": "Search the code" });
  const [contents, text] = [h("nav", { "aria-label": "Contents" }), h("article", { class: "book" })];
  const graph = graphPanel(code, latest(leaving), leaving);
  // On a phone, the contents fold away.
  const unfold = (isOpen) => (folder.ariaExpanded = String(isOpen));
  const folder = button("Contents", () => unfold(folder.ariaExpanded !== "true"), { "aria-expanded": "false" });
  const searchSignal = latest(leaving);
  let [chosen, section, found] = [null, null, null];

  async function search() {
    const words = query.value.trim();
    const ids = words && (await call("GET", "/search", { query: { code, words }, signal: searchSignal() }));
    found = query.value.trim() && ids ? ids.map((id) => entries.find((entry) => entry.id === id)) : null;
    listContents();
  }

  function listContents() {
    const row = (entry, isChanged) =>
      h(
        "a",
        { href: address(entry.id), "data-key": entry.id, "aria-current": family(entry).includes(chosen) && "true" },
        h("b", {}, entry.id),
        ` ${entry.title}`,
        isChanged && h("span", { class: "changed-mark" }, " △ changed"),
      );
    const isChanged = (clause) => family(clause).some((each) => each.changes.length) || changes.some((c) => c.provision.startsWith(`${clause.id} `));
    const sections = Map.groupBy(book.clauses, sectionOf);
    fill(
      contents,
      found
        ? [h("p", { class: "soft", role: "status" }, counted(found.length, "match", "matches")), found.map((each) => row(each, each.changes.length > 0))]
        : [
            changes.length > 0 && h("a", { href: address(CHANGES), class: "changed-mark" }, `△ ${counted(changes.length, "local change")}`),
            [...sections].map(([number, clauses]) => [h("h2", {}, `Section ${number}`), clauses.map((each) => row(each, isChanged(each)))]),
          ],
    );
  }

  function heading(title) {
    const amended = outline.amendments.map((each) => `, as amended by ${each}`);
    return h("header", {}, h("p", { class: "eyebrow" }, outline.title, amended), h("h1", { tabindex: -1 }, title));
  }

  function go(id) {
    if (id === CHANGES) {
      [chosen, section] = [null, null];
      fill(text, heading("Local changes"), changes.length ? changes.map((each) => changeView(each, context, true)) : h("p", {}, "This code has none."));
      text.querySelector("h1").focus();
      listContents();
      return graph.show(null);
    }
    const named = (wanted) => entries.find((each) => each.id === wanted) ?? entries.find((each) => each.id.startsWith(`${wanted}.`));
    const exact = named(id);
    chosen = exact ?? named(id.split(" ")[0] || recall("read")) ?? entries[0];
    const wanted = sectionOf(book.clauses.find((clause) => family(clause).includes(chosen)));
    const isTurned = section !== wanted;
    if (isTurned) {
      const note = h("p", { class: "soft small" }, "These are summaries and the rules that Muntin runs. The enacted text governs.");
      fill(text, heading(`Section ${wanted}`), note, book.clauses.filter((c) => sectionOf(c) === wanted).map((c) => entryView(c, context)));
      section = wanted;
    }
    text.querySelector(".notice.warn")?.remove();
    for (const each of text.querySelectorAll("[data-id]")) each.ariaCurrent = each.dataset.id === chosen.id ? "true" : null;
    const target = text.querySelector("[aria-current]");
    if (id && !exact) target.prepend(h("p", { class: "notice warn" }, `This code has no provision ${id}.`));
    if (target === text.querySelector("[data-id]")) text.scrollTop = root.parentElement.scrollTop = 0;
    else target.scrollIntoView({ block: "start" });
    if (id) target.focus({ preventScroll: true });
    remember("read", chosen.id);
    listContents();
    contents.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    return graph.show(chosen.id);
  }

  const typing = debounced(search, 120);
  query.addEventListener("input", typing);
  query.addEventListener("input", () => unfold(true));
  contents.addEventListener("click", (event) => event.target.closest("a") && unfold(false));
  query.addEventListener("keydown", async (event) => {
    if (event.key !== "Enter") return;
    typing.cancel();
    await search();
    contents.querySelector("a")?.click();
  });
  fill(root, h("div", { class: "contents" }, query, folder, contents), text, graph.element);
  go(detail);
  return { go };
}
