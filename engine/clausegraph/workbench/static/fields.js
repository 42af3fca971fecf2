// One control for one declared input.

import { button, chooseFiles, el, fill } from "./dom.js";
import { changed, entriesOf, isReference, keepFiles, lastName, read, state, typed, write } from "./state.js";

const VERDICTS = { pass: "permitted", fail: "NOT PERMITTED here" };
let serial = 0;

function choiceLabel(field, { value, label }) {
  const name = String(value).replaceAll("_", " ");
  return !label ? name : field.type === "text" ? label : `${name}: ${label}`;
}

function select(field, options, current, save) {
  const known = options.some(([value]) => value === current);
  const all = [[undefined, ""], ...options, ...(current === undefined || known ? [] : [[current, String(current)]])];
  const control = el("select", { "data-picker": field.picker && field.key, onchange: () => save(all[control.selectedIndex][0]) },
    all.map(([value, label]) => el("option", { value: value ?? "", "data-label": label }, label)));
  control.selectedIndex = all.findIndex(([value]) => value === current);
  return control;
}

// Until the form is drawn again, its controls know a renamed entry by its old name.
export const renamed = new Map();

function followed(path) {
  const name = renamed.get(`${path[0]}.${path[1]}`);
  return name === undefined ? path : [path[0], name, ...path.slice(2)];
}

export function control(field, path, prune = 0) {
  const current = read(path) ?? undefined;
  const save = (value) => write(followed(path), value, prune);
  if (field.type === "boolean") {
    const made = select(field, [[true, "yes"], [false, "no"]], current, save);
    made.options[0].textContent = field.default === null ? "" : `${field.default ? "yes" : "no"} (usual)`;
    return made;
  }
  if (field.refers_to) {
    const scope = state.form.scopes.find((each) => each.name === field.refers_to);
    const names = entriesOf(scope).map((entry) => [entry.name, entry.name]);
    if (names.length) return select(field, names, current, save);
  }
  if (field.choices.length) return select(field, field.choices.map((each) => [each.value, choiceLabel(field, each)]), current, save);
  const isText = field.type === "text" || field.refers_to;
  return el("input", {
    type: "text", value: current, placeholder: field.default, spellcheck: "false",
    oninput: ({ target }) => save(isText ? target.value.trim() || undefined : typed(target.value)),
  });
}

export function labelled(title, input, where, hint = "", wide = false) {
  input.id ||= `field${++serial}`;
  return el("div", { class: wide ? "field wide" : "field", "data-path": where },
    el("label", { for: input.id }, title), input, hint && el("span", { class: "hint" }, hint));
}

export const titleOf = (field) => field.title + (field.unit ? ` (${field.unit})` : "");
export const textField = { type: "text", choices: [] };

export function field(spec, path, where, prune = 0) {
  if (spec.type === "set") return setField(spec, path, where);
  if (isReference(read(path))) return fileField(spec.title, path, where, ["sheet", "case", "direction"]);
  const hint = spec.basic ? "" : [spec.key, spec.clause].join(" · ");
  const isLong = spec.choices.some((each) => each.label.length > 24);
  return labelled(titleOf(spec), control(spec, path, prune), where, hint, isLong);
}

// Leaving a set undeclared is not the same as declaring it empty, so "None" is a box of its own.
function setField(spec, path, where) {
  const members = () => [read(path) ?? []].flat().filter((each) => !Number.isNaN(Number(each))).map(Number);
  const none = el("input", { type: "checkbox", onchange: () => update(none.checked ? [] : undefined) });
  const boxes = spec.choices.map(({ value }) => el("input", {
    type: "checkbox",
    onchange: ({ target }) => {
      const chosen = members().filter((each) => each !== value).concat(target.checked ? [value] : []).sort((a, b) => a - b);
      update(chosen.length ? chosen : undefined);
    },
  }));
  function show() {
    none.checked = read(path) !== undefined && members().length === 0;
    boxes.forEach((box, index) => (box.checked = members().includes(spec.choices[index].value)));
  }
  function update(value) {
    write(path, value);
    show();
  }
  show();
  return el("fieldset", { class: "field wide choices", "data-path": where }, el("legend", {}, spec.title),
    el("label", {}, none, "None"), boxes.map((box, index) => el("label", {}, box, choiceLabel(spec, spec.choices[index]))));
}

export function fileButton(label, assign, multiple = false) {
  return button(label, async () => {
    const files = await chooseFiles(".csv,.tsv,.txt,.xlsx,.xlsm,.json", multiple);
    if (!files.length) return;
    await keepFiles(files);
    assign(files.map((file) => file.name));
    changed(true);
  });
}

// A table that the project names, with the options that say how to read it.
export function fileField(title, path, where, options, remove = () => write(path, undefined, 1)) {
  const reference = () => (typeof read(path) === "string" ? { file: read(path) } : read(path));
  const name = reference().file;
  const isHere = lastName(name) in state.files;
  const inputs = options.map((option) => labelled(option, el("input", {
    type: "text", value: reference()[option],
    oninput: ({ target }) => write(path, { ...reference(), [option]: target.value.trim() || undefined }),
  })));
  return el("div", { class: "field wide file", "data-path": where, "data-file": lastName(name) },
    el("span", {}, `${title} from `, el("strong", {}, name), !isHere && " (not uploaded)"),
    el("div", { class: "row" }, inputs,
      fileButton(isHere ? "Replace…" : "Upload…", ([chosen]) => write(path, { ...reference(), file: chosen === lastName(name) ? name : chosen })),
      button("Remove", () => { remove(); changed(true); }, { "aria-label": `Remove ${name}` })));
}

export function annotatePickers(options) {
  for (const picker of document.querySelectorAll("select[data-picker]")) {
    const found = new Map((options[picker.dataset.picker] ?? []).map((each) => [each.value, each]));
    for (const option of picker.options) {
      const { figures, status } = found.get(option.value) ?? {};
      const text = [option.dataset.label, figures, VERDICTS[status]].filter(Boolean).join(" — ");
      if (option.textContent !== text) fill(option, text);
    }
  }
}
