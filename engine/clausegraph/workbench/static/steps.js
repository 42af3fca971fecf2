// One step of the form, drawn from the groups that the rule set lays out.

import { acrossGrid } from "./across.js";
import { el, hint, row, tell } from "./dom.js";
import { entriesOf, isAcross, scopeAt, tablesIn, typedEntries } from "./entries.js";
import { field, fields, slotAt } from "./fields.js";
import { listGrid, specsOf, valuesGrid } from "./grid.js";
import { addressOf } from "./routes.js";
import { changed, keep, read, state, write } from "./state.js";
import { projectStrays } from "./strays.js";
import { WIDGETS } from "./widgets.js";

const WHOLE = "";

// How to clear each value that the group holds. One that comes from a table cannot be cleared here.
function valuesIn(group) {
  const found = group.show.flatMap((name) => WIDGETS[name].values?.() ?? []);
  for (const [scopeKey, keys] of Object.entries(group.keys)) {
    for (const key of scopeKey === group.lists && group.lists ? [] : keys) {
      if (scopeKey === WHOLE && read([key]) !== undefined) found.push(() => write([key], undefined));
      for (const entry of scopeKey === WHOLE ? [] : entriesOf(scopeAt(scopeKey))) {
        if (entry.read(key) !== undefined) found.push(() => entry.write([key], undefined));
        else if (entry.fromTable?.[key] !== undefined) found.push(null);
      }
    }
  }
  const listed = group.lists && scopeAt(group.lists);
  if (listed && (typedEntries(listed).length || tablesIn(listed).length)) found.push(() => write([listed.key], undefined));
  return found;
}

export function ask(group) {
  if (group.ask && !state.job.asked.includes(group.ask)) state.job.asked.push(group.ask);
}

function answer(group, isYes) {
  const values = valuesIn(group);
  if (isYes) ask(group);
  else if (values.includes(null)) tell("Some of these values come from a table or file. Remove that to clear them.");
  else {
    state.job.asked = state.job.asked.filter((each) => each !== group.ask);
    values.forEach((clear) => clear());
    tell(values.length ? `${values.length === 1 ? "One value was" : `${values.length} values were`} cleared. Undo brings ${values.length === 1 ? "it" : "them"} back.` : "");
  }
  keep();
  changed(true);
}

function scopePart(group, scopeKey) {
  const scope = scopeAt(scopeKey);
  const specs = specsOf(scope, group.keys[scopeKey] ?? []);
  if (isAcross(scope)) return acrossGrid(scope, specs, group.lists === scopeKey);
  return group.lists === scopeKey ? listGrid(scope, group) : valuesGrid(scope, specs, group);
}

function bodyOf(group) {
  const widgets = (isInline) => group.show.filter((name) => Boolean(WIDGETS[name].isInline) === isInline).map((name) => WIDGETS[name].draw(group));
  const own = specsOf(state.form, group.keys[WHOLE] ?? []).map((spec) => field(spec, slotAt([spec.key])));
  const inline = [...widgets(true), ...own];
  const others = Object.keys(group.keys).filter((key) => key !== WHOLE && key !== group.lists);
  const parts = [others.map((key) => scopePart(group, key)), widgets(false), group.lists && scopePart(group, group.lists)];
  const isLast = !group.ask && (group.lists || group.show.some((name) => !WIDGETS[name].isInline));
  return [hint(group.hint), !isLast && inline.length > 0 && fields(inline), parts, isLast && inline.length > 0 && fields(inline)];
}

function groupCard(group) {
  if (!group.ask) return el("section", { class: "card", "aria-label": group.title }, el("h2", {}, group.title), bodyOf(group));
  // Once it holds a value it stays open, even while that value is being retyped.
  if (valuesIn(group).length) ask(group);
  const isOpen = state.job.asked.includes(group.ask);
  const box = el("input", { type: "checkbox", checked: isOpen, "data-focus": group.ask, onchange: () => answer(group, box.checked) });
  return el("section", { class: isOpen ? "card question open" : "card question" }, el("label", {}, box, group.ask), isOpen && bodyOf(group));
}

export function stepPage(step) {
  const { steps } = state.form;
  const index = steps.indexOf(step);
  const link = (each, words, style) => el("a", { class: `button ${style}`, href: addressOf(each.id) }, `${words}: ${each.title}`);
  const next = steps[index + 1];
  return [index === 0 && projectStrays(), step.groups.map(groupCard),
    row(index > 0 && link(steps[index - 1], "Back", ""), el("span", { class: "grow" }), next && link(next, "Next", "primary"))];
}
