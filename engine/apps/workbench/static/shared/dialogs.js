// Modal dialogs. The browser keeps the focus inside, closes on Escape, and hands the focus back.
import { button, fill, h } from "./dom.js";

export function openDialog(title, build) {
  const dialog = h("dialog", { "aria-label": title, onclose: () => dialog.remove() });
  fill(dialog, h("h2", {}, title), build(() => dialog.close()));
  document.body.append(dialog);
  addEventListener("hashchange", () => dialog.close(), { once: true });
  dialog.showModal();
  return dialog;
}

export function confirmed(title, text, action) {
  return new Promise((resolve) => {
    const dialog = openDialog(title, (close) => [
      h("p", {}, text),
      h(
        "div",
        { class: "actions" },
        button(action, () => { resolve(true); close(); }, { class: "primary" }),
        button("Cancel", close, { autofocus: true }),
      ),
    ]);
    dialog.addEventListener("close", () => resolve(false));
  });
}
