// The floor in plan, with each element and its force. Drag across the floor to draw an element, or drag one to move it.

import { showStep } from "./derivation.js";
import { el, hint, row, shape, tell } from "./dom.js";
import { addEntry, entriesOf, scopeAt } from "./entries.js";
import { live } from "./focus.js";
import { announce, changed, read, state, write } from "./state.js";

const WIDTH = 900;
const TALLEST = 330;
const MARGIN = 60;
const SHORTEST_DRAG = 8;
// An element with no stated length is drawn as this share of the floor's smaller side.
const NOMINAL_LENGTH = 0.25;
export const planRequest = { level: "" };

class Floor {
  constructor({ size: [width, depth] }) {
    Object.assign(this, { width, depth, scale: Math.min((WIDTH - 2 * MARGIN) / width, TALLEST / depth) });
  }

  toPage(x, y) {
    return [MARGIN + x * this.scale, MARGIN / 2 + (this.depth - y) * this.scale];
  }

  // To the nearest tenth, and never off the floor.
  fromEvent(event, svg) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const snapped = (value, most) => Math.min(Math.max(Math.round(value * 10) / 10, 0), most);
    return [snapped((x - MARGIN) / this.scale, this.width), snapped(this.depth - (y - MARGIN / 2) / this.scale, this.depth)];
  }
}

const rounded = (value) => Math.round(value * 100) / 100;

// Where an element along an axis stands, in the rule set's keys.
function placement(axis, [x, y]) {
  const { position, along } = state.form.plan;
  return axis === "x" ? { [position]: rounded(y), [along.x]: rounded(x) } : { [position]: rounded(x), [along.y]: rounded(y) };
}

function draw(scope, group, from, to) {
  const { axis: axisKey, length } = state.form.plan;
  const axis = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? "x" : "y";
  const middle = axis === "x" ? [(from[0] + to[0]) / 2, from[1]] : [from[0], (from[1] + to[1]) / 2];
  const drawn = { [axisKey]: axis, ...placement(axis, middle), [length]: rounded(Math.abs(axis === "x" ? to[0] - from[0] : to[1] - from[1])) };
  const last = entriesOf(scope).findLast((entry) => entry.read(length) !== undefined);
  const copied = group.keys[scope.key].filter((key) => !(key in drawn) && last?.read(key) !== undefined);
  for (const [key, value] of Object.entries(state.form.plan.starts ?? {})) if (read([key]) === undefined) write([key], value);
  const entry = addEntry(scope, { ...drawn, ...Object.fromEntries(copied.map((key) => [key, structuredClone(last.read(key))])) }, state.form.plan.prefix);
  tell(copied.length ? `${entry.name} was added, with the ${copied.join(", ")} of ${last.name}. Check them in the grid below.` : `${entry.name} was added. Complete it in the grid below.`);
}

function move(scope, element, from, to) {
  const entry = entriesOf(scope).find((each) => each.name === element.name);
  const axis = entry?.read(state.form.plan.axis);
  if (!entry || entry.fromTable) return tell(`${element.name} comes from a table, and is moved there.`);
  const point = element.point.map((value, index) => value + to[index] - from[index]);
  const { along } = state.form.plan;
  const values = axis ? placement(axis, point) : { [along.x]: rounded(point[0]), [along.y]: rounded(point[1]) };
  for (const [key, value] of Object.entries(values)) entry.write([key], value);
  changed(true);
}

function elementShape(element, floor) {
  const half = (element.length ?? NOMINAL_LENGTH * Math.min(floor.width, floor.depth)) / 2;
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((element.angle * Math.PI) / 180));
  const [x, y] = element.point;
  const [[x1, y1], [x2, y2], [left, top]] = [floor.toPage(x - half * cos, y - half * sin), floor.toPage(x + half * cos, y + half * sin), floor.toPage(x, y)];
  const isUpright = Math.abs(sin) > Math.abs(cos);
  const side = x > floor.width / 2 ? -1 : 1;
  const label = isUpright ? { x: left + 10 * side, y: top + 4, "text-anchor": side > 0 ? "start" : "end" } : { x: left, y: top + (y > floor.depth / 2 ? 20 : -10), "text-anchor": "middle" };
  const line = shape("line", { x1, y1, x2, y2, class: "element" });
  line.element = element;
  const force = element.force && shape("tspan", { class: "figure force", onclick: () => showStep(element.force.id, true) }, ` ${element.force.text}`);
  return [line, shape("text", label, element.name, force)];
}

function withDragging(svg, floor, scope, group) {
  svg.addEventListener("pointerdown", (start) => {
    if (start.target.closest(".force")) return;
    const from = floor.fromEvent(start, svg);
    const [x1, y1] = floor.toPage(...from);
    const trail = shape("line", { x1, y1, x2: x1, y2: y1, class: "trail" });
    svg.append(trail);
    svg.setPointerCapture(start.pointerId);
    svg.onpointermove = (event) => floor.toPage(...floor.fromEvent(event, svg)).forEach((value, index) => trail.setAttribute(index ? "y2" : "x2", value));
    svg.onpointerup = (end) => {
      svg.onpointermove = svg.onpointerup = null;
      trail.remove();
      const to = floor.fromEvent(end, svg);
      if (Math.hypot(to[0] - from[0], to[1] - from[1]) * floor.scale < SHORTEST_DRAG) return;
      if (start.target.element) move(scope, start.target.element, from, to);
      else draw(scope, group, from, to);
    };
  });
  return svg;
}

function drawing(plan, scope, group) {
  const floor = new Floor(plan);
  const [[left, top], [right, bottom]] = [floor.toPage(0, floor.depth), floor.toPage(floor.width, 0)];
  const isPlaced = (element) => element.angle !== null && !element.point.includes(null);
  const [cx, cy] = plan.centre.includes(null) ? [] : floor.toPage(...plan.centre);
  const svg = shape("svg", { class: "plan", viewBox: `0 0 ${right + MARGIN} ${bottom + MARGIN / 2}`, width: right + MARGIN, role: "img", "aria-label": `Plan of ${plan.level}` },
    shape("rect", { x: left, y: top, width: right - left, height: bottom - top, class: "floor" }),
    shape("text", { x: left - 8, y: bottom + 20, class: "quiet" }, "0, 0"),
    shape("text", { x: right, y: bottom + 20, class: "quiet", "text-anchor": "end" }, `x = ${floor.width} ${plan.unit}`),
    shape("text", { x: left - 8, y: top - 10, class: "quiet" }, `y = ${floor.depth} ${plan.unit}`),
    cx !== undefined && [shape("circle", { cx, cy, r: 4 }), shape("text", { x: cx, y: cy - 9, class: "quiet", "text-anchor": "middle" }, "centre of mass")],
    plan.elements.filter(isPlaced).map((element) => elementShape(element, floor)));
  const unplaced = plan.elements.filter((element) => !isPlaced(element)).map((element) => element.name);
  return [withDragging(svg, floor, scope, group), hint(unplaced.length > 0 && `Not drawn yet: ${unplaced.join(", ")}. Choose the analysis, and give each its place and the floor its centre of mass.`)];
}

export function planPart(group) {
  const scope = scopeAt(group.lists);
  const pick = ({ target }) => {
    planRequest.level = target.value;
    announce("redraw", { ask: true });
  };
  return live(() => (state.plan ? [
    row(el("label", {}, `${state.plan.force_title}, at `, el("select", { onchange: pick, "data-focus": "plan" }, state.plan.floors.map((name) => el("option", { selected: name === state.plan.level }, name)))),
      el("span", { class: "hint" }, "Drag across the floor to draw a wall. Drag one to move it. Click a force to see how it was found.")),
    drawing(state.plan, scope, group),
  ] : el("p", { class: "drop" }, "The plan appears here once the floors have their sizes.")), "div", { id: "plan" });
}
