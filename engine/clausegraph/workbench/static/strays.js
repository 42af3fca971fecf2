// What a job holds that has no field: another edition's inputs, and misspellings. Nothing may act unseen.

import { button, el, spaced } from "./dom.js";
import { changed, isMapping, read, state, write } from "./state.js";

export const HEADER_KEYS = ["format", "title", "edition", "locality", "latitude", "longitude", "hazard", "base", "confirmed", "office", "assumptions", "overlays", "given"];

function inWords(value) {
  if (Array.isArray(value)) return value.map(inWords).join(", ") || "none";
  return value && typeof value === "object" ? Object.entries(value).map(([key, each]) => `${key} ${inWords(each)}`).join(", ") : String(value);
}

export function strayLine(label, value, where, remove) {
  return el("div", { class: "file row", "data-path": where },
    el("span", { class: "grow" }, el("strong", {}, label), ` is ${inWords(value)}, but has no field under this edition. Keep it if it is for another.`),
    button("Remove", () => { remove(); changed(true); }, { "aria-label": `Remove ${label}` }));
}

const unknown = (holder, known) => Object.entries(isMapping(holder) ? holder : {}).filter(([key, value]) => !known.includes(key) && value !== undefined);

export function strayKeys(entry) {
  const known = ["name", "given", ...entry.scope.fields.map((spec) => spec.key)];
  return unknown(entry.typed, known).map(([key, value]) => strayLine(`${entry.name}, ${spaced(key)}`, value, `${entry.where}.${key}`, () => entry.write([key], undefined)));
}

export function straysAt(path, known) {
  return unknown(read(path), known).map(([key, value]) => strayLine(key, value, [...path, key].join("."), () => write([...path, key], undefined, path.length)));
}

export function projectStrays() {
  const { title_block: titleBlock, fields, scopes } = state.form;
  return straysAt([], [...HEADER_KEYS, ...titleBlock, ...[...fields, ...scopes].map((each) => each.key)]);
}
