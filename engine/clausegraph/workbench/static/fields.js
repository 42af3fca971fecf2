// One control for one declared input. A slot says where its value lives: {where, focus, get, set}.

import { el, fill, spaced } from "./dom.js";
import { entriesOf, filedName, scopeNamed } from "./entries.js";
import { read, state, typed, write } from "./state.js";

const VERDICTS = { pass: "permitted", fail: "NOT PERMITTED here" };
let serial = 0;

export const textField = { type: "text", choices: [] };
export const titleOf = (spec) => spec.title + (spec.symbol ? `, ${spec.symbol}` : "") + (spec.unit ? ` (${spec.unit})` : "");
export const fields = (...children) => el("div", { class: "fields" }, children);

export function slotAt(path, prune = path.length - 1) {
  return { where: path.join("."), focus: path.join("."), get: () => read(path), set: (value) => write(path, value, prune) };
}

// `index` tells an entry from others even while it is being renamed. `inner` is an entry of the scope that it varies by.
export function slotIn(entry, index, key, inner = null, innerIndex = 0) {
  const keys = () => (inner ? [key, filedName(inner)] : [key]);
  return {
    where: [entry.where, ...keys()].join("."),
    focus: [entry.scope.key, index, key, inner && innerIndex].join(),
    get: () => entry.read(...keys()),
    set: (value) => entry.write(keys(), value),
  };
}

export function choiceLabel(spec, { value, label }) {
  return !label ? spaced(value) : spec.type === "text" ? label : `${spaced(value)}: ${label}`;
}

function select(spec, options, slot) {
  const current = slot.get() ?? undefined;
  const isKnown = options.some(([value]) => value === current);
  const all = [[undefined, ""], ...options, ...(current === undefined || isKnown ? [] : [[current, String(current)]])];
  const pick = () => {
    // A confirmation was written for the old choice, and nothing can tell whether it still holds.
    if (spec.picker && state.project.confirmed) state.job.needsReview = true;
    slot.set(all[made.selectedIndex][0]);
  };
  const made = el("select", { "data-focus": slot.focus, "data-picker": spec.picker && spec.key, onchange: pick },
    all.map(([value, label]) => el("option", { value: String(value ?? ""), "data-label": label }, label)));
  made.selectedIndex = all.findIndex(([value]) => value === current);
  if (spec.default !== null && spec.default !== undefined) {
    made.options[0].textContent = `${all.find(([value]) => value === spec.default)?.[1] ?? spec.default} (usual)`;
  }
  return made;
}

export function control(spec, slot) {
  if (spec.type === "boolean") return select(spec, [[true, "yes"], [false, "no"]], slot);
  const names = spec.refers_to ? entriesOf(scopeNamed(spec.refers_to)).map((entry) => [entry.name, entry.name]) : [];
  if (names.length) return select(spec, names, slot);
  if (spec.choices.length) return select(spec, spec.choices.map((each) => [each.value, choiceLabel(spec, each)]), slot);
  const isText = spec.type === "text" || spec.refers_to;
  const current = slot.get();
  return el("input", {
    type: "text", value: typeof current === "object" && current ? JSON.stringify(current) : String(current ?? ""),
    placeholder: spec.default, spellcheck: "false", autocomplete: "off", "data-focus": slot.focus,
    oninput: ({ target }) => slot.set(isText ? target.value.trim() || undefined : typed(target.value)),
  });
}

export function labelled(title, input, where, note = "", wide = false) {
  input.id ||= `field${++serial}`;
  return el("div", { class: wide ? "field wide" : "field", "data-path": where },
    el("label", { for: input.id }, title, note && el("span", { class: "clause", "aria-hidden": "true" }, ` ${note}`)), input);
}

export function field(spec, slot) {
  if (spec.type === "set") return setField(spec, slot);
  const isLong = spec.choices.some((each) => each.label.length > 32);
  const made = labelled(titleOf(spec), control(spec, slot), slot.where, "", isLong);
  made.title = [spec.clause, spec.note].filter(Boolean).join(". ");
  return made;
}

export const textInput = (title, path, wide = false) => labelled(title, control(textField, slotAt(path)), path.join("."), "", wide);

// Leaving a set undeclared is not the same as declaring it empty, so "None" is a box of its own.
function setField(spec, slot) {
  const members = () => [slot.get() ?? []].flat().filter((each) => !Number.isNaN(Number(each))).map(Number);
  const none = el("input", { type: "checkbox", "data-focus": slot.focus, onchange: () => update(none.checked ? [] : undefined) });
  const boxes = spec.choices.map(({ value }) => el("input", {
    type: "checkbox", "data-focus": `${slot.focus},${value}`,
    onchange: ({ target }) => {
      const chosen = members().filter((each) => each !== value).concat(target.checked ? [value] : []).sort((a, b) => a - b);
      update(chosen.length ? chosen : undefined);
    },
  }));
  function show() {
    none.checked = slot.get() !== undefined && members().length === 0;
    boxes.forEach((box, index) => (box.checked = members().includes(spec.choices[index].value)));
  }
  function update(value) {
    slot.set(value);
    show();
  }
  show();
  return el("fieldset", { class: "field whole choices", "data-path": slot.where }, el("legend", {}, spec.title),
    el("label", {}, none, "None"), boxes.map((box, index) => el("label", {}, box, choiceLabel(spec, spec.choices[index]))));
}

export function annotatePickers() {
  for (const picker of document.querySelectorAll("select[data-picker]")) {
    const found = new Map((state.choices[picker.dataset.picker] ?? []).map((each) => [each.value, each]));
    for (const option of [...picker.options].slice(1)) {
      const { figures, status } = found.get(option.value) ?? {};
      const text = [option.dataset.label, figures, VERDICTS[status]].filter(Boolean).join(" — ");
      if (option.textContent !== text) fill(option, text);
    }
  }
}
