// Review: the list of projects, or the one that is open.
import { call } from "../shared/api.js";
import { recall, remember } from "../shared/workspace.js";
import { projectView } from "./project.js";
import { startView } from "./start.js";

export async function open(root, detail, leaving) {
  const id = detail === "projects" ? null : detail.split("/")[0] || recall("project");
  if (id) {
    try {
      const project = await call("GET", `/projects/${encodeURIComponent(id)}`, { signal: leaving });
      remember("project", id);
      if (!detail) history.replaceState(null, "", `#/review/${id}`);
      return await projectView(root, project, detail, leaving);
    } catch (error) {
      if (error.status !== 404) throw error;
      if (id === recall("project")) remember("project", null);
    }
  }
  // Otherwise Back would come here, and be sent on to the project that it had just left.
  if (detail !== "projects") location.replace("#/review/projects");
  else return startView(root, leaving);
}
