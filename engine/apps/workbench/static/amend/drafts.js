// The drafts that this browser keeps. Each has its `file` and `text`, and the `saved` text and `version` on disk.
import { recall, remember } from "../shared/workspace.js";

export const allDrafts = () => recall("drafts", []);

export const findDraft = (file) => allDrafts().find((draft) => draft.file === file);

export const currentDraft = () => findDraft(recall("draft"));

export const isUnsaved = (draft) => draft.text !== draft.saved;

export function keepDraft(draft) {
  remember("drafts", [draft, ...allDrafts().filter(({ file }) => file !== draft.file)]);
  remember("draft", draft.file);
}

export const forgetDraft = (file) => remember("drafts", allDrafts().filter((draft) => draft.file !== file));

export const draftAddress = (file) => `#/amend/file/${encodeURIComponent(file)}`;
