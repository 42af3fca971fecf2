// A table that the project names, with the options that say how to read it.

import { button, capitalised, chooseFiles, el, fold, reporting, row } from "./dom.js";
import { control, fields, labelled, textField } from "./fields.js";
import { changed, keepFiles, lastName, state } from "./state.js";

export const TABLE_FILES = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.json";
const OPTIONS = {
  case: { title: "Load case" },
  case_type: { title: "Kind of case", choices: ["static", "spectrum"] },
  order: { title: "Order of the rows", choices: ["top_first", "bottom_first"] },
  ignore: { title: "Columns to ignore, with commas between", isList: true },
};

export function fileButton(label, assign, multiple = false, more = {}) {
  return button(label, reporting(async () => {
    const files = await chooseFiles(TABLE_FILES, multiple);
    if (!files.length) return;
    await keepFiles(files);
    assign(files.map((file) => file.name));
    changed(true);
  }), more);
}

function optionField(option, slot, reference) {
  const { title = capitalised(option), choices = [], isList } = OPTIONS[option] ?? {};
  const own = {
    focus: `${slot.focus},${option}`,
    get: () => (isList ? [reference()[option] ?? []].flat().join(", ") : reference()[option]),
    set: (value) => slot.set({ ...reference(), [option]: isList ? value?.split(",").map((each) => each.trim()).filter(Boolean) : value }),
  };
  return labelled(title, control({ ...textField, choices: choices.map((value) => ({ value, label: "" })) }, own), `${slot.where}.${option}`);
}

export function fileField(title, slot, options) {
  const reference = () => (typeof slot.get() === "string" ? { file: slot.get() } : slot.get());
  const name = reference().file;
  const isHere = lastName(name) in state.job.files;
  const stated = Object.entries(reference()).filter(([key, value]) => key !== "file" && value !== undefined);
  const summary = stated.map(([key, value]) => `${(OPTIONS[key]?.title ?? key).split(",")[0].toLowerCase()} ${typeof value === "object" ? Object.values(value).join(", ") : value}`);
  return el("div", { class: "file", "data-path": slot.where, "data-file": lastName(name) },
    row(el("span", { class: "grow" }, title && `${title}, `, title ? "from " : "From ", el("strong", {}, lastName(name)), summary.map((each) => `, ${each}`),
      !isHere && el("span", { class: "problem" }, " (not uploaded)")),
    fileButton(isHere ? "Replace…" : "Upload…", ([chosen]) => slot.set({ ...reference(), file: chosen === lastName(name) ? name : chosen }), false, { "data-focus": `${slot.focus},file` }),
    button("Remove", () => { slot.set(undefined); changed(true); }, { "aria-label": `Remove ${lastName(name)}${title ? ` for ${title}` : ""}` })),
    fold("How to read it", () => fields(options.map((option) => optionField(option, slot, reference))), `file ${slot.where}`));
}
