// A window on one sheet, to drag and zoom. A coarse picture of all of it lies under a sharp one of what is in view.
import { debounced } from "../shared/dom.js";

const COARSE_PIXELS = 1600;
const AROUND_A_TAG = 300; // Points. At a quarter inch to the foot, 8 ft each way.
const MOST_ZOOM = 12;
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function pictureOf(address, page, box, scale) {
  const [left, top, right, bottom] = box.map((side) => side.toFixed(1));
  return `${address}/${page}.png?${new URLSearchParams({ left, top, right, bottom, scale: scale.toFixed(3) })}`;
}

function shape(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const sides = ([left, top, right, bottom], by = 0) => ({ x: left - by, y: top - by, width: right - left + 2 * by, height: bottom - top + 2 * by });

export function sheetWindow(address, choose) {
  const [coarse, sharp, marks] = [shape("g"), shape("g"), shape("g")];
  const label = "The sheet. Arrow keys move it, and plus and minus zoom.";
  const element = shape("svg", { class: "sheet-window", tabindex: 0, role: "img", "aria-label": label }, coarse, sharp, marks);
  let [page, sheet, goal, drag] = [0, null, null, null];
  let [x, y, scale] = [0, 0, 1];

  const picture = (box, pixels) => shape("image", { ...sides(box), href: pictureOf(address, page, box, pixels), preserveAspectRatio: "none" });
  const fitting = (width, height) => Math.min(element.clientWidth / width, element.clientHeight / height);

  function inView() {
    const [across, down] = [element.clientWidth / scale / 2, element.clientHeight / scale / 2];
    return [x - across, y - down, x + across, y + down];
  }

  const sharpen = debounced(() => {
    const box = inView().map((side, at) => Math.max(0, Math.min(Math.round(side), at % 2 ? sheet.height : sheet.width)));
    if (box[2] - box[0] < 5 || box[3] - box[1] < 5) return;
    const image = picture(box, scale * devicePixelRatio);
    image.addEventListener("load", () => {
      while (image.previousSibling) image.previousSibling.remove();
    });
    sharp.append(image);
  }, 200);

  function place() {
    if (!sheet || !element.clientHeight) return;
    if (goal) {
      const { width, height } = sides(goal);
      [x, y, scale] = [goal[0] + width / 2, goal[1] + height / 2, fitting(width, height)];
    }
    [x, y] = [Math.max(0, Math.min(x, sheet.width)), Math.max(0, Math.min(y, sheet.height))];
    element.setAttribute("viewBox", Object.values(sides(inView())).join(" "));
    sharpen();
  }

  function move(across, down) {
    [x, y, goal] = [x - across / scale, y - down / scale, null];
    place();
  }

  // The point that is so many pixels from the middle stays where it is.
  function zoom(by, across = 0, down = 0) {
    const next = Math.max(fitting(sheet.width, sheet.height), Math.min(scale * by, MOST_ZOOM));
    const kept = 1 - next / scale;
    scale = next;
    move(across * kept, down * kept);
  }

  function show(number, shown, around) {
    const whole = [0, 0, shown.width, shown.height];
    if (number !== page) {
      [page, sheet] = [number, shown];
      coarse.replaceChildren(shape("rect", { ...sides(whole), fill: "#fff" }), picture(whole, COARSE_PIXELS / Math.max(sheet.width, sheet.height)));
      sharp.replaceChildren();
    }
    const by = around?.is_row ? 30 : AROUND_A_TAG / 2;
    goal = around ? around.box.map((side, at) => side + (at < 2 ? -by : by)) : whole;
    place();
  }

  function mark(places, isOpened) {
    const outline = (each) => {
      const attributes = { ...sides(each.box, each.is_row ? 0 : 5), rx: each.is_row ? 0 : 5, class: `${each.verdict} ${isOpened(each) ? "opened" : ""}` };
      const rect = shape("rect", attributes, shape("title", {}, each.mark));
      rect.addEventListener("click", () => drag?.hasMoved || choose(each));
      return rect;
    };
    marks.replaceChildren(...places.toSorted((a, b) => isOpened(a) - isOpened(b)).map(outline));
  }

  element.addEventListener("pointerdown", (event) => {
    drag = { from: event, hasMoved: false };
  });
  element.addEventListener("pointermove", (event) => {
    if (!drag || event.buttons !== 1) return;
    const [across, down] = [event.clientX - drag.from.clientX, event.clientY - drag.from.clientY];
    if (!drag.hasMoved && Math.hypot(across, down) < 4) return;
    element.setPointerCapture(event.pointerId);
    drag = { from: event, hasMoved: true };
    move(across, down);
  });
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    const frame = element.getBoundingClientRect();
    const by = 2 ** (-Math.max(-150, Math.min(event.deltaY * (event.deltaMode ? 40 : 1), 150)) / 300);
    zoom(by, event.clientX - frame.x - frame.width / 2, event.clientY - frame.y - frame.height / 2);
  });
  element.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) move(...ARROWS[event.key].map((way) => way * 80));
    else if ("+=-".includes(event.key)) zoom(event.key === "-" ? 1 / 1.6 : 1.6);
    else return;
    event.preventDefault();
  });
  new ResizeObserver(place).observe(element);
  return { element, show, mark, zoom };
}
