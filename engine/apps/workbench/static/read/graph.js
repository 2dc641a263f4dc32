// The citation graph around one provision: as a picture, and as lists that a keyboard can reach.
import { call } from "../shared/api.js";
import { address, citation } from "../shared/citations.js";
import { fill, h, list } from "../shared/dom.js";
import cytoscape from "../vendor/cytoscape.min.js";

const [ROW, COLUMN] = [34, 160];
const TITLES = {
  out: { cites: "It cites", uses: "It uses", excepts: "It is an exception to" },
  in: { cites: "Cited by", uses: "Used by", excepts: "Excepted by" },
};
const BOX = { shape: "round-rectangle", width: 106, height: 27, "background-color": "#fff", "border-width": 1, "border-color": "#8590a0" };
const LABEL = { label: "data(label)", "font-size": 11, color: "#1c2430", "text-valign": "center", "text-wrap": "wrap", "text-max-width": 102 };
const ARROW = { width: 1.2, "curve-style": "bezier", "target-arrow-shape": "triangle", "arrow-scale": 0.8, "line-color": "#8590a0", "target-arrow-color": "#8590a0" };
const STYLE = [
  { selector: "node", style: { ...BOX, ...LABEL } },
  { selector: "node[?external]", style: { "border-style": "dashed", "background-color": "#f5f6f8" } },
  { selector: "node[?chosen]", style: { "background-color": "#1f4e79", "border-width": 0, color: "#fff", height: 40, "font-weight": "bold" } },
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
    if (links.length) picture = draw(canvas, id, links);
  }
  return { element, show };
}

// What is nested in the provision counts as the provision itself.
function linksOf({ nodes, edges }, id) {
  const isOwn = (other) => other === id || other.startsWith(`${id} `);
  const links = new Map();
  for (const { source, target, kind } of edges) {
    if (kind === "contains" || (isOwn(source) && isOwn(target) && target !== id)) continue;
    const [way, other] = isOwn(source) && !isOwn(target) ? ["out", target] : ["in", source];
    if (other !== id) links.set(`${way} ${kind} ${other}`, { way, kind, node: nodes.find((node) => node.id === other) });
  }
  return [...links.values()];
}

function lists(links) {
  const item = ({ node }) => [node.external ? node.id : citation(node.id), " ", h("span", { class: "soft" }, node.title)];
  return [...Map.groupBy(links, ({ way, kind }) => TITLES[way][kind])].map(([title, some]) => [h("h3", {}, title), list(some.map(item))]);
}

// Two columns fit a narrow panel: the provision on the left, and all that it is linked to on the right.
function draw(container, id, links) {
  const others = [...new Map(links.map(({ node }) => [node.id, node])).values()];
  const label = (node) => (node.amended ? `△ ${node.id}` : node.id);
  const ends = { out: { from: "50% 0", to: "-50% 0" }, in: { from: "-50% 0", to: "outside-to-node" } };
  container.style.height = `${Math.max(others.length * ROW, 50) + 8}px`;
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
      { data: { id, label: id, chosen: true }, position: { x: 0, y: ((others.length - 1) * ROW) / 2 } },
      ...others.map((node, at) => ({ data: { ...node, label: label(node) }, position: { x: COLUMN * 1.15, y: at * ROW } })),
      ...links.map(({ way, kind, node }) => ({ data: { kind, ...ends[way], source: way === "out" ? id : node.id, target: way === "out" ? node.id : id } })),
    ],
  });
  picture.on("tap", "node[!external]", (event) => (location.hash = address(event.target.id())));
  picture.on("resize", () => picture.fit(4));
  return picture;
}
