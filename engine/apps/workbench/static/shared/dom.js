// Builds elements. Text is only ever added as text, so nothing that a user wrote becomes markup.

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, children);
}

// Replaces the children. If the focus was on an element with a `data-key`, its successor gets it.
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) ? document.activeElement.dataset.key : null;
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  if (key) element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
  return element;
}

export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);

export const link = (text, onclick, attributes = {}) => button(text, onclick, { class: "link", ...attributes });

export const list = (items, attributes = {}) => h("ul", attributes, items.map((item) => h("li", {}, item)));

export const disclosure = (title, content, attributes = {}) =>
  h("details", attributes, h("summary", {}, title), content);

export const table = (titles, rows, attributes = {}) =>
  h(
    "table",
    attributes,
    h("thead", {}, h("tr", {}, titles.map((title) => h("th", { scope: "col" }, title)))),
    h("tbody", {}, rows.map((cells) => h("tr", {}, cells.map((cell) => h("td", {}, cell))))),
  );

export function announce(message) {
  document.getElementById("announcer").textContent = message;
}

export function clearAlert() {
  fill(document.getElementById("alert"));
}

export function showAlert(message) {
  fill(document.getElementById("alert"), h("p", {}, message), button("Dismiss", clearAlert));
}

export function debounced(action, milliseconds) {
  let timer;
  const cancel = () => clearTimeout(timer);
  function start() {
    cancel();
    timer = setTimeout(action, milliseconds);
  }
  return Object.assign(start, { cancel });
}
