// Amend: a draft in the editor, or the page that starts one.
import { call } from "../shared/api.js";
import { currentDraft, draftAddress, findDraft, forgetDraft, isUnsaved } from "./drafts.js";
import { startView } from "./start.js";

export async function open(root, detail, leaving) {
  const file = detail ? detail.match(/^file\/(.+)/s)?.[1] : currentDraft()?.file;
  if (!file) return startView(root, detail === "new" ? "" : detail, leaving);
  let draft = findDraft(file);
  // With nothing to lose, show the file as it is now.
  if (!draft || !isUnsaved(draft)) {
    try {
      const found = await call("GET", "/rules", { query: { file }, signal: leaving });
      draft = { ...found, saved: found.text };
    } catch (error) {
      if (error.status !== 404) throw error;
      forgetDraft(file);
      return startView(root, "", leaving);
    }
  }
  history.replaceState(null, "", draftAddress(file));
  const { draftView } = await import("./draft.js");
  if (!leaving.aborted) return draftView(root, draft, leaving);
}
