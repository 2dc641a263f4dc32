// The working folder's codes, the one that is chosen, and what this browser remembers for the folder.
import { call } from "./api.js";
import { fill, h, showAlert } from "./dom.js";

const select = document.getElementById("code");
let workspace;

export function recall(name, otherwise = null) {
  try {
    return JSON.parse(localStorage.getItem(`muntin:${workspace.key}:${name}`)) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(name, value) {
  try {
    localStorage.setItem(`muntin:${workspace.key}:${name}`, JSON.stringify(value));
  } catch {
    showAlert("This browser will not store drafts or answers, so a reload would lose them.");
  }
}

export const codes = () => workspace.codes;

// Empty until somebody has chosen.
export const chosenCode = () => select.value;

export const titleOf = (name) => workspace.codes.find((code) => code.name === name)?.title ?? name;

// The codes in the groups that an official would look for them in, with the newest edition first.
export function codeGroups() {
  const book = ({ kind, amends, title }) => (kind !== "shipped" ? "In this folder" : amends ? "State codes" : title.split(",")[0]);
  return [...Map.groupBy(workspace.codes, book)].map(([name, some]) => [name, some[0].kind === "shipped" && !some[0].amends ? some.toReversed() : some]);
}

// Shows a project's own code, without making it the folder's. With no name, shows the folder's again.
export function showCode(name = workspace.chosen ?? "") {
  const text = (code) => (code.kind === "shipped" ? code.title.replace(/^(.*), (\d{4}) edition.*/, "$2 $1") : `${code.title} (${code.name})`);
  fill(
    select,
    !workspace.codes.some((code) => code.name === name) && h("option", { value: name }, name || "Not chosen yet"),
    codeGroups().map(([label, some]) => h("optgroup", { label }, some.map((code) => h("option", { value: code.name }, text(code))))),
  );
  select.value = name;
}

export async function chooseCode(name) {
  workspace.chosen = name;
  showCode(name);
  // In a folder that cannot be written, the choice still holds until the page is closed.
  await call("PUT", "/workspace/code", { json: { code: name } }).catch((error) => showAlert(error.message));
}

export async function startWorkspace() {
  const [shown, chosen] = [select.value, workspace?.chosen];
  workspace = await call("GET", "/workspace");
  workspace.chosen ??= chosen;
  showCode(workspace.codes.some((code) => code.name === shown) ? shown : undefined);
}

// What is known of the chosen code: its words for a subject, its provisions, and its names.
export const outlineOf = (code, signal) => call("GET", "/outline", { query: { code }, signal });
