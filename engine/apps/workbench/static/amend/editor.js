// CodeMirror, set up for the rule language. `outline()` gives the names to colour and complete.
import { QUANTITY } from "../shared/rule-words.js";
import * as cm from "../vendor/codemirror.min.js";

const STARTS_WITH_QUANTITY = new RegExp(`^(?:${QUANTITY.source})`);
const BEFORE_PROVISION = /(?:^\s*(?:amend|delete|replace|add to)|\b(?:excepts|cites|citation)(?:[^"]*,)?) +((?:\d|Table)[\w. ]*|)$/;

const COLOURS = cm.HighlightStyle.define([
  { tag: cm.tags.keyword, color: "var(--accent)" },
  { tag: cm.tags.string, color: "var(--good)" },
  { tag: cm.tags.number, fontWeight: "bold" },
  { tag: cm.tags.comment, color: "var(--soft)", fontStyle: "italic" },
]);
const THEME = cm.EditorView.theme({
  "&": { height: "100%", fontSize: "0.87rem" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-gutters": { color: "var(--soft)", background: "var(--ground)" },
  ".cm-activeLine": { background: "#1f4e790d" },
  ".cm-diagnostic": { maxWidth: "32rem", fontFamily: "system-ui, sans-serif" },
  ".cm-lintRange-error": { backgroundImage: "none", textDecoration: "underline wavy var(--bad)", textDecorationSkipInk: "none" },
});

export function createEditor(host, text, outline, onChange) {
  // In a shadow root CodeMirror adopts its styles, and so needs no inline ones, which the page's policy refuses.
  const root = host.attachShadow({ mode: "open" });
  const view = new cm.EditorView({
    parent: root,
    root,
    doc: text,
    selection: { anchor: text.replace(/\n+$/, "").length },
    extensions: [
      [cm.lineNumbers(), cm.lintGutter(), cm.history(), cm.drawSelection(), cm.highlightActiveLine(), THEME],
      [language(outline), cm.syntaxHighlighting(COLOURS)],
      cm.autocompletion({ override: [(context) => completions(context, outline())], icons: false }),
      cm.keymap.of([...cm.defaultKeymap, ...cm.historyKeymap, ...cm.lintKeymap]),
      cm.EditorView.lineWrapping,
      cm.EditorView.contentAttributes.of({ "aria-label": "The amendment" }),
      cm.EditorView.updateListener.of((update) => update.docChanged && onChange(update.state.doc.toString())),
    ],
  });

  function range({ line, column, length }) {
    const row = view.state.doc.line(Math.min(line, view.state.doc.lines));
    // The server counts characters, and an emoji is two of JavaScript's units.
    const at = (count) => row.from + [...row.text].slice(0, count).join("").length;
    const [from, to] = [at(column - 1), at(column - 1 + length)];
    return from < to ? { from, to } : { from: row.from + row.text.search(/\S*\s*$/), to: row.to };
  }

  return {
    focus: () => view.focus(),
    showCursor: () => view.hasFocus && view.dispatch({ effects: cm.EditorView.scrollIntoView(view.state.selection.main.head) }),
    destroy: () => view.destroy(),
    setText: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    goTo(fault) {
      view.dispatch({ selection: { anchor: range(fault).from }, scrollIntoView: true });
      view.focus();
    },
    underline(faults) {
      const marks = faults.filter(({ line }) => line).map((fault) => ({ ...range(fault), severity: "error", message: `${fault.message}\n${fault.help}`.trim() }));
      view.dispatch(cm.setDiagnostics(view.state, marks));
    },
  };
}

function language(outline) {
  const keywords = new Set(outline().keywords);
  function token(stream) {
    if (stream.match(/^#.*/)) return "comment";
    if (stream.match(/^(?:"[^"]*"?|“[^”]*”?)/)) return "string";
    if (stream.match(STARTS_WITH_QUANTITY) || stream.match(/^\d[\w./-]*["']?/)) return "number";
    if (stream.match(/^\w[\w-]*/)) return keywords.has(stream.current()) ? "keyword" : null;
    stream.next();
    return null;
  }
  return cm.StreamLanguage.define({ token, languageData: { commentTokens: { line: "#" } } });
}

function completions(context, { provisions, names, keywords }) {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  if (/["“#]/.test(before.replace(/"[^"]*"|“[^”]*”|\d["']/g, ""))) return null;
  const typed = before.match(BEFORE_PROVISION)?.[1];
  const fitting = typed === undefined ? [] : provisions.filter(({ id }) => id.startsWith(typed));
  // Enter takes a completion, so none is offered for what is already whole, unless it is asked for.
  if (fitting.length) {
    const isWhole = fitting.some(({ id }) => id === typed.trim());
    const options = fitting.map(({ id, title }) => ({ label: id, detail: title }));
    return isWhole && !context.explicit ? null : { from: context.pos - typed.length, options, filter: false };
  }
  const word = before.match(/(?<![\w.-])[A-Za-z_]\w*$/)?.[0] ?? "";
  const options = [...names.map(({ name, role, kind }) => ({ label: name, detail: role, info: kind, boost: 1 })), ...keywords.map((label) => ({ label }))];
  const isWhole = options.some(({ label }) => label === word) || new RegExp(`(?:${QUANTITY.source})$`).test(before);
  return context.explicit || (word.length > 1 && !isWhole) ? { from: context.pos - word.length, options } : null;
}
