// Asks which code to work under. No edition is taken for granted, since they give different answers.
import { button, fill, h } from "./dom.js";
import { chooseCode, codeGroups } from "./workspace.js";

// Resolves once one is chosen.
export function askForCode(root) {
  return new Promise((resolve) => {
    function choice(book, { name, title }) {
      const [first, ...rest] = title.replace(`${book}, `, "").split(", ");
      const text = [h("strong", {}, first), h("small", {}, rest.join(", "))];
      return button(text, () => chooseCode(name).then(resolve), { "aria-label": title });
    }
    const group = ([book, some]) => [h("h2", {}, book), h("div", { class: "code-choices" }, some.map((code) => choice(book, code)))];
    const heading = h("h1", { tabindex: -1 }, "Which code do you work under?");
    const advice = "Codes and editions give different answers. Your choice is remembered, and you can change it at the top of any page.";
    fill(root, h("div", { class: "page" }, heading, h("p", { class: "soft" }, advice), codeGroups().map(group)));
    heading.focus();
  });
}
