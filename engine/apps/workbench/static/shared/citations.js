// Turns the provisions that a text names into links to the book.
import { h } from "./dom.js";

const CITATION = /(?<![\w.])(?:Table )?[A-Z]{0,3}\d+[A-Za-z]?(?:\.\d+[A-Za-z]?)*(?:-\d+)?(?: (?:item|exception)\b(?: \d+[A-Za-z]?(?:\.\d+)*)?| rule [a-z_]+)*/g;

export const address = (id) => `#/read/${encodeURIComponent(id)}`;

export const citation = (id, text = id) => h("a", { href: address(id) }, text);

export function linker(outline) {
  const known = new Set(outline.provisions.map((provision) => provision.id));
  return (text) => {
    const parts = [];
    let done = 0;
    for (const match of text.matchAll(CITATION)) {
      // A bare number is a quantity far more often than a clause.
      if (!known.has(match[0]) || /^\d+$/.test(match[0])) continue;
      parts.push(text.slice(done, match.index), citation(match[0]));
      done = match.index + match[0].length;
    }
    return [...parts, text.slice(done)];
  };
}
