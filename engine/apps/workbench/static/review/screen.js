// Review: the list of projects, or the one that is open.
import { call } from "../shared/api.js";
import { recall, remember } from "../shared/workspace.js";
import { projectView } from "./project.js";
import { startView } from "./start.js";

export async function open(root, detail, leaving) {
  const id = detail === "projects" ? null : detail || recall("project");
  if (id) {
    try {
      const project = await call("GET", `/projects/${encodeURIComponent(id)}`, { signal: leaving });
      remember("project", id);
      history.replaceState(null, "", `#/review/${id}`);
      return await projectView(root, project, leaving);
    } catch (error) {
      if (error.status !== 404) throw error;
      if (id === recall("project")) remember("project", null);
    }
  }
  return startView(root, leaving);
}
