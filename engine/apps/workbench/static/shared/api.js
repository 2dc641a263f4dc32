// Calls the JSON API. A refusal becomes an Error with the server's own message.

async function send(method, path, { query = {}, json, body, signal } = {}) {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== "" && value != null));
  const headers = { "Content-Type": json ? "application/json" : "application/octet-stream" };
  let response;
  try {
    response = await fetch(`/api${path}?${search}`, { method, headers, body: json ? JSON.stringify(json) : body, signal });
  } catch (error) {
    if (error.name === "AbortError") throw error;
    throw new Error("The workbench is not answering. Start it again with “muntin serve”. Your work is kept.");
  }
  if (!response.ok) throw Object.assign(new Error((await response.json()).error), { status: response.status });
  return response;
}

export async function call(method, path, options) {
  const response = await send(method, path, options);
  return response.status === 204 ? null : response.json();
}

export async function download(path, options = {}) {
  const response = await send(options.json ? "POST" : "GET", path, options);
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Each call gives a new signal and aborts the last, so that a slow reply never overwrites a newer one.
export function latest(leaving) {
  let controller;
  leaving.addEventListener("abort", () => controller?.abort());
  return () => {
    controller?.abort();
    controller = new AbortController();
    if (leaving.aborted) controller.abort();
    return controller.signal;
  };
}
