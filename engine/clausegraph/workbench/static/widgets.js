// The parts of a step that are more than a field. `keys` are the project keys that each edits,
// and `values` gives a way to clear each value that it holds.

import { capitalised, el } from "./dom.js";
import { dutiesPart } from "./duties.js";
import { exportPart, exportValues } from "./export.js";
import { control, fields, labelled, slotAt, textField, textInput } from "./fields.js";
import { givenPart, givenValues } from "./given.js";
import { officePart } from "./office.js";
import { planPart } from "./plan.js";
import { reportsPart } from "./reports.js";
import { hazardPart, localityField, revealHazard } from "./site.js";
import { changed, overlays, state, write } from "./state.js";

const valueAt = (key) => () => (state.project[key] === undefined ? [] : [() => write([key], undefined)]);

function assumptionsField() {
  const lines = (text) => text.split("\n").filter((line) => line.trim());
  const area = el("textarea", {
    rows: 2, "data-focus": "assumptions",
    oninput: ({ target }) => write(["assumptions"], lines(target.value).length ? lines(target.value) : undefined),
  }, [state.project.assumptions ?? []].flat().join("\n"));
  const made = labelled("Your assumptions, one on each line", area, "assumptions");
  made.classList.add("whole");
  return made;
}

function overlaysPart() {
  const toggle = (name) => ({ target }) => {
    const chosen = overlays().filter((each) => each !== name).concat(target.checked ? [name] : []);
    write(["overlays"], chosen.length ? chosen : undefined);
    changed(true);
  };
  const boxes = [...new Set([...state.form.overlays, ...overlays()])].map((name) =>
    el("label", {}, el("input", { type: "checkbox", checked: overlays().includes(name), onchange: toggle(name), "data-focus": name }), state.offer.titles[name] ?? name));
  return fields(el("fieldset", { class: "field whole choices stacked", "data-path": "overlays" }, el("legend", {}, "Overlays"), boxes));
}

function baseField() {
  const ordered = state.form.scopes.find((scope) => scope.ordered);
  return labelled(`The ${ordered.name} that is the base`, control({ ...textField, refers_to: ordered.name }, slotAt(["base"])), "base");
}

export const WIDGETS = {
  title: { isInline: true, keys: () => ["title"], draw: () => textInput("Title of the job", ["title"], true) },
  locality: { isInline: true, keys: () => ["locality"], draw: localityField },
  coordinates: {
    isInline: true, keys: () => ["latitude", "longitude"],
    draw: () => ["latitude", "longitude"].map((key) => labelled(`${capitalised(key)} (°)`, control({ type: "number", choices: [] }, slotAt([key])), key)),
  },
  hazard: { keys: () => ["hazard"], draw: hazardPart, reveal: revealHazard },
  base: { isInline: true, keys: () => ["base"], values: valueAt("base"), draw: baseField },
  export: { values: exportValues, draw: exportPart },
  plan: { draw: planPart },
  given: { values: givenValues, draw: givenPart },
  reports: { draw: reportsPart },
  title_block: { isInline: true, keys: () => state.form.title_block, draw: () => state.form.title_block.map((key) => textInput(capitalised(key), [key])) },
  assumptions: { isInline: true, keys: () => ["assumptions"], draw: assumptionsField },
  office: { keys: () => ["office"], values: valueAt("office"), draw: officePart },
  overlays: { keys: () => ["overlays"], values: valueAt("overlays"), draw: overlaysPart },
  duties: { keys: () => ["confirmed"], draw: dutiesPart },
};
