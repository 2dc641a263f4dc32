// Shows what the workbench is busy with, and how far it has got.
import { call } from "./api.js";
import { h } from "./dom.js";

const TICK = 500;

// Work that ends within a tick shows nothing.
export async function working(text, promise) {
  const [bar, time, started] = [h("progress", { "aria-label": text }), h("span", { class: "soft", "aria-hidden": "true" }), Date.now()];
  const line = h("p", {}, h("span", {}, `${text}…`), bar, time);
  const timer = setInterval(async () => {
    if (!line.isConnected) document.getElementById("working").append(line);
    time.textContent = `${Math.round((Date.now() - started) / 1000)} s`;
    const share = await call("GET", "/projects/progress").catch(() => null);
    if (share) bar.value = share;
    else bar.removeAttribute("value");
  }, TICK);
  try {
    return await promise;
  } finally {
    clearInterval(timer);
    line.remove();
  }
}
