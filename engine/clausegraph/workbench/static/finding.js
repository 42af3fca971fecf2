// From the path of a field, such as directions.x.period, to the step that shows it and the control itself.

import { button, byId, el, unfolded } from "./dom.js";
import { entriesOf } from "./entries.js";
import { detailsKey } from "./grid.js";
import { addressOf } from "./routes.js";
import { announce, lastName, state } from "./state.js";
import { ask } from "./steps.js";
import { WIDGETS } from "./widgets.js";

const isWithin = (path, outer) => path === outer || path.startsWith(`${outer}.`);

// An entry's name may hold dots, so the longest name that fits is the one. A * is the first entry.
function parsed(path) {
  const scope = state.form.scopes.find((each) => isWithin(path, each.key));
  if (!scope) return { scopeKey: "", key: path.split(".")[0], path };
  const rest = path.slice(scope.key.length + 1);
  const entries = entriesOf(scope);
  const named = entries.filter((each) => isWithin(rest, each.name)).sort((one, other) => other.name.length - one.name.length)[0];
  const isAny = !named && isWithin(rest, "*");
  const entry = named ?? (isAny ? entries[0] : undefined);
  const tail = named ? rest.slice(named.name.length + 1) : isAny ? rest.slice(2) : "";
  return { scopeKey: scope.key, entry, key: tail.split(".")[0], path: entry && tail ? `${entry.where}.${tail}` : isAny ? scope.key : path };
}

export function homeOf(path) {
  const { scopeKey, key, entry } = parsed(path);
  const places = state.form.steps.flatMap((step) => step.groups.map((group) => ({ step, group })));
  const tests = [
    (group) => group.show.some((name) => (key === "given" ? name === "given" : !scopeKey && WIDGETS[name].keys?.().includes(key))),
    (group) => (entry || !scopeKey) && group.keys[scopeKey]?.includes(key),
    (group) => scopeKey && group.lists === scopeKey,
  ];
  return tests.map((test) => places.find(({ group }) => test(group))).find(Boolean) ?? { step: state.form.steps[0] };
}

// A fault in a file belongs to the field that names the file.
export function pathOf(problem) {
  if (!problem.file) return problem.field;
  const search = (value, path) => {
    if (typeof value === "string") return lastName(value) === lastName(problem.file) && path.filter((key) => key !== "file").join(".");
    const inner = Object.entries(value && typeof value === "object" ? value : {});
    return inner.map(([key, each]) => search(each, [...path, Array.isArray(value) ? each?.name ?? `item ${Number(key) + 1}` : key])).find(Boolean);
  };
  return search(state.project, []) || "";
}

function holderOf(path) {
  const all = [...byId("page").querySelectorAll("[data-path]")];
  const around = all.filter((each) => isWithin(path, each.dataset.path)).sort((one, other) => other.dataset.path.length - one.dataset.path.length)[0];
  return around?.dataset.path === path ? around : all.find((each) => isWithin(each.dataset.path, path)) ?? around;
}

let wanted = null;

export function goTo(written) {
  const { step, group } = homeOf(written);
  const { entry, key, path } = parsed(written);
  if (group) ask(group);
  if (entry && group?.lists === entry.scope.key) {
    const details = group.details.find(({ keys }) => keys.includes(key));
    if (details) unfolded.add(detailsKey(entry)).add(`${detailsKey(entry)} ${details.title}`);
  }
  for (const name of group?.show ?? []) WIDGETS[name].reveal?.(path);
  wanted = path;
  if (location.hash === addressOf(step.id)) announce("redraw");
  else location.hash = addressOf(step.id);
}

// Called once a page is drawn.
export function arrive() {
  const holder = wanted !== null && holderOf(wanted);
  wanted = null;
  if (!holder) return;
  const options = holder.matches(".file") && holder.querySelector("details");
  if (options && !holder.querySelector(".problem:not(#problem)")) {
    options.reveal();
    options.scrollIntoView({ block: "center" });
    return (options.querySelector("[data-path$='.case'] input") ?? options.querySelector("input"))?.focus({ preventScroll: true });
  }
  holder.scrollIntoView({ block: "center" });
  (holder.matches("select") ? holder : holder.querySelector("input, select, textarea, button"))?.focus({ preventScroll: true });
}

export const linkTo = ({ path, title }) => button(title, () => goTo(path), { class: "link" });

// Beside its field, if that is on the page. A field that is merely still empty is not scolded.
export function showProblem() {
  byId("problem")?.remove();
  for (const input of document.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
  const path = state.problem && pathOf(state.problem);
  const holder = path && homeOf(path).step.id === state.page && holderOf(parsed(path).path);
  if (!holder) return;
  const input = holder.matches(".field, td") ? holder.querySelector("input, select") : null;
  const isEmpty = input && (input.type === "checkbox" ? !holder.querySelector(":checked") : input.value === "");
  if (isEmpty) return;
  const message = el("p", { id: "problem", class: "problem" }, state.problem.file ? state.problem.message : state.problem.plain);
  const around = holder.matches(".file") ? null : holder.closest(".scroll, .fields");
  if (around) around.after(message);
  else holder.append(message);
  input?.setAttribute("aria-invalid", "true");
  input?.setAttribute("aria-describedby", "problem");
}
