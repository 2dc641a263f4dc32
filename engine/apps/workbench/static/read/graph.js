// The citation graph around one provision: as a picture, and as lists that a keyboard can reach.
import { call } from "../shared/api.js";
import { address, citation } from "../shared/citations.js";
import { fill, h, list } from "../shared/dom.js";
import cytoscape from "../vendor/cytoscape.min.js";

const [ROW, COLUMN, LETTERS] = [42, 182, 29];
const TITLES = {
  out: { cites: "It cites", uses: "It uses", excepts: "It is an exception to", contains: "Changed within it" },
  in: { cites: "Cited by", uses: "Used by", excepts: "Excepted by" },
};
const BOX = { shape: "round-rectangle", width: 176, height: 35, "background-color": "#fff", "border-width": 1, "border-color": "#8590a0" };
const LABEL = { label: "data(label)", "font-size": 11, color: "#1c2430", "text-valign": "center", "text-wrap": "wrap", "text-max-width": 172 };
const ARROW = { width: 1.2, "curve-style": "bezier", "target-arrow-shape": "triangle", "arrow-scale": 0.8, "line-color": "#8590a0", "target-arrow-color": "#8590a0" };
const FILLS = { added: "#dff3df", replaced: "#e9e0f7", amended: "#dcebfa", deleted: "#fbdcd8" };
const STYLE = [
  { selector: "node", style: { ...BOX, ...LABEL } },
  { selector: "node[?external]", style: { "border-style": "dashed", "background-color": "#f5f6f8" } },
  ...Object.entries(FILLS).map(([change, fill]) => ({ selector: `node[change = '${change}']`, style: { "background-color": fill } })),
  { selector: "node[?chosen]", style: { "background-color": "#1f4e79", "border-width": 0, color: "#fff", width: 92, height: 76, "text-max-width": 86 } },
  { selector: "edge", style: { ...ARROW, "source-endpoint": "data(from)", "target-endpoint": "data(to)" } },
  { selector: "edge[kind = 'uses']", style: { "line-style": "dashed" } },
  { selector: "edge[kind = 'excepts']", style: { width: 2, "target-arrow-shape": "tee", "line-color": "#7a4b00", "target-arrow-color": "#7a4b00" } },
];

export function graphPanel(code, nextSignal, leaving) {
  const element = h("aside", { class: "graph", "aria-label": "Citation graph" });
  let picture;
  leaving.addEventListener("abort", () => picture?.destroy());

  async function show(id) {
    const signal = nextSignal();
    const graph = id && (await call("GET", "/graph", { query: { code, provision: id }, signal }));
    picture?.destroy();
    if (!graph) return fill(element);
    const links = linksOf(graph, id);
    const canvas = h("div", { class: "canvas", "aria-hidden": "true" });
    const key = h("p", { class: "soft small" }, "A solid arrow cites, a dashed one uses, and a barred line excepts. A dashed box is outside this rulebase.");
    fill(element, h("h2", {}, `Around ${id}`), links.length ? [canvas, key, lists(links)] : h("p", { class: "soft" }, "Nothing refers to it, and it refers to nothing."));
    if (links.length) picture = draw(canvas, graph.nodes.find((node) => node.id === id), links);
  }
  return { element, show };
}

// What is nested in the provision counts as the provision itself.
function linksOf({ nodes, edges }, id) {
  const isOwn = (other) => other === id || other.startsWith(`${id} `);
  const links = new Map();
  for (const { source, target, kind } of edges) {
    const held = kind === "contains" && source === id && nodes.find((node) => node.id === target);
    const excepts = (edge) => edge.source === target && edge.kind === "excepts" && edge.target === id;
    if (held?.change && !edges.some(excepts)) links.set(target, { way: "out", kind, node: held });
    if (kind === "contains" || (isOwn(source) && isOwn(target) && target !== id)) continue;
    const [way, other] = isOwn(source) && !isOwn(target) ? ["out", target] : ["in", source];
    if (other !== id) links.set(`${way} ${kind} ${other}`, { way, kind, node: nodes.find((node) => node.id === other) });
  }
  return [...links.values()];
}

function lists(links) {
  const name = (node) => (node.change === "deleted" ? h("del", {}, node.id) : node.external ? node.id : citation(node.id));
  const mark = ({ change }) => change && h("span", { class: "changed-mark" }, ` △ ${change}`);
  const item = ({ node }) => [name(node), " ", h("span", { class: "soft" }, node.title), mark(node)];
  return [...Map.groupBy(links, ({ way, kind }) => TITLES[way][kind])].map(([title, some]) => [h("h3", {}, title), list(some.map(item))]);
}

// Two columns fit a narrow panel: the provision on the left, and all that it is linked to on the right.
function draw(container, chosen, links) {
  const id = chosen.id;
  const others = [...new Map(links.map(({ node }) => [node.id, node])).values()];
  const cut = (text) => (text.length > LETTERS ? `${text.slice(0, LETTERS - 1).trim()}…` : text);
  const label = ({ id, change, title }) => `${id}${change && ` (${change})`}\n${cut(title)}`.trim();
  const ends = { out: { from: "50% 0", to: "-50% 0" }, in: { from: "-50% 0", to: "outside-to-node" } };
  container.style.height = `${Math.max(others.length * ROW, 80) + 8}px`;
  const picture = cytoscape({
    container,
    style: STYLE,
    layout: { name: "preset", padding: 4 },
    maxZoom: 1.1,
    userZoomingEnabled: false,
    userPanningEnabled: false,
    boxSelectionEnabled: false,
    autoungrabify: true,
    elements: [
      { data: { id, label: label(chosen), chosen: true }, position: { x: 0, y: ((others.length - 1) * ROW) / 2 } },
      ...others.map((node, at) => ({ data: { ...node, label: label(node) }, position: { x: COLUMN, y: at * ROW } })),
      ...links.map(({ way, kind, node }) => ({ data: { kind, ...ends[way], source: way === "out" ? id : node.id, target: way === "out" ? node.id : id } })),
    ],
  });
  picture.on("tap", "node[!external][change != 'deleted']", (event) => (location.hash = address(event.target.id())));
  picture.on("resize", () => picture.fit(4));
  return picture;
}
