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

export const chosenCode = () => select.value;

export function chooseCode(name) {
  const known = workspace.codes.some((code) => code.name === name);
  fill(
    select,
    workspace.codes.map((code) => h("option", { value: code.name }, code.name)),
    !known && h("option", { value: name }, name),
  );
  select.value = name;
  remember("code", name);
}

export async function startWorkspace() {
  workspace = await call("GET", "/workspace");
  const last = select.value || recall("code");
  chooseCode(workspace.codes.some((code) => code.name === last) ? last : workspace.codes[0].name);
}

// What is known of the chosen code: its words for a subject, its provisions, and its names.
export const outlineOf = (code, signal) => call("GET", "/outline", { query: { code }, signal });
