// Finds the provisions that hold every word, with those that have them in the heading first.

const plain = (text) => text.toLowerCase().replaceAll("_", " ");

export function search(entries, query, names) {
  const words = plain(query).split(/\s+/).filter(Boolean);
  const holds = (...texts) => words.every((word) => plain(texts.join(" ")).includes(word));
  const labels = (entry) => (entry.rule.match(/\w+/g) ?? []).map((word) => names.get(word)?.label ?? "");
  const rank = (entry) => (plain(entry.id) === words.join(" ") ? 0 : holds(entry.id, entry.title) ? 1 : holds(entry.title, entry.says) ? 2 : 3);
  return entries
    .filter((e) => holds(e.cited_as, e.title, e.says, e.rule, labels(e), e.remarks, e.grid, e.cites.map((each) => each.id)))
    .sort((a, b) => rank(a) - rank(b));
}
