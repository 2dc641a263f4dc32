// Shows the screen that the address names. Each screen's `open` gets an empty element to fill.
import { clearAlert, fill, h, showAlert } from "./shared/dom.js";
import { askForCode } from "./shared/first-use.js";
import { working } from "./shared/progress.js";
import { chooseCode, chosenCode, startWorkspace } from "./shared/workspace.js";

const SCREENS = { review: "Review", ask: "Ask", read: "Read", amend: "Amend", api: "API" };
// A project has a code of its own, and a draft names the one that it amends.
const WITHOUT_A_CODE = /^#\/(api|review\/[0-9a-f]{16}|amend\/file\/)/;
const main = document.getElementById("main");
let current = null;

function place() {
  const [, name, ...rest] = location.hash.split("/");
  try {
    return [Object.hasOwn(SCREENS, name) ? name : "review", decodeURIComponent(rest.join("/"))];
  } catch {
    return ["review", ""];
  }
}

async function show({ afresh = false } = {}) {
  const [name, detail] = place();
  if (!afresh && current?.name === name && current.screen?.go && (current.screen.holds?.(detail) ?? true)) return current.screen.go(detail);
  current?.leaving.abort();
  const opened = { name, leaving: new AbortController() };
  current = opened;
  const root = h("div", { class: name }, h("p", { class: "page soft" }, "Loading…"));
  clearAlert();
  fill(main, root);
  document.title = `${SCREENS[name]} · Muntin`;
  for (const link of document.querySelectorAll(".masthead a")) {
    link.ariaCurrent = link.hash === `#/${name}` ? "page" : null;
  }
  try {
    if (!chosenCode() && !WITHOUT_A_CODE.test(location.hash)) await askForCode(root);
    const { open } = await import(`./${name}/screen.js`);
    if (current === opened) opened.screen = await working("Opening", open(root, detail, opened.leaving.signal));
  } catch (error) {
    if (current === opened) fill(root, h("p", { class: "page notice bad", role: "alert" }, error.message));
  }
}

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  if (event.reason?.name !== "AbortError") showAlert(event.reason?.message ?? String(event.reason));
});
// A file that is dropped beside its target must not replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
document.getElementById("skip").addEventListener("click", () => main.focus());
document.getElementById("code").addEventListener("change", async (event) => {
  await chooseCode(event.target.value);
  if (current?.screen?.codeChosen) current.screen.codeChosen();
  else show({ afresh: true });
});

startWorkspace().then(() => {
  addEventListener("hashchange", () => show());
  return show();
});
