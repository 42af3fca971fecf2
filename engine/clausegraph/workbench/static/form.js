// The form, built from what the rule set declares.

import { button, byId, capitalised, chooseFiles, el, fill, fold, moveFolds, notify } from "./dom.js";
import { control, field, fileButton, fileField, labelled, renamed, textField } from "./fields.js";
import { keepingFocus } from "./focus.js";
import { addRow, byLevelGrid, levelGrid } from "./grid.js";
import { followNames, isByName, removeEntry } from "./names.js";
import { get } from "./server.js";
import { changed, entriesOf, events, isReference, keepFiles, overlays, read, ruleSetQuery, state, tablesIn, write } from "./state.js";

const FIRST_NAMES = ["x", "y"];
const HEADER_KEYS = ["format", "title", "edition", "base"];
const SITE_KEYS = ["locality", "latitude", "longitude", "hazard"];
const COORDINATES = [{ key: "latitude" }, { key: "longitude" }];
const fields = (...children) => el("div", { class: "fields" }, children);
const section = (title, where, ...children) => el("section", { class: "card", "data-path": where }, el("h2", {}, title), children);

export function blankProject() {
  state.project = { format: 1, edition: state.project.edition };
  for (const scope of state.form.scopes) {
    if (scope.ordered) addRow(scope);
    if (scope.leading) state.project[scope.key] = { [FIRST_NAMES[0]]: {} };
  }
}

// A fold says how many of its inputs are set, so that none acts unseen.
function foldOf(title, specs, at, where, build) {
  if (!specs.length) return false;
  const holds = specs.map((spec) => [where, spec.key].filter(Boolean).join("."));
  const details = fold(title, build, `${where}:${title}`, { "data-holds": JSON.stringify(holds) });
  details.recount = () => {
    const count = specs.filter((spec) => read([...at, spec.key]) !== undefined).length;
    fill(details.firstChild, count ? `${title} (${count} set)` : title);
  };
  details.recount();
  return details;
}

events.addEventListener("change", () => document.querySelectorAll("details[data-holds]").forEach((details) => details.recount()));

// What an opened file holds that has no control: given results, another edition's keys, and misspellings.
function otherKeys(at, where, shown, prefix = "") {
  return Object.entries(read(at) ?? {}).filter(([key, value]) => !shown.includes(key) && value !== undefined).map(([key, value]) =>
    el("div", { class: "file row heading", "data-path": [where, key].filter(Boolean).join(".") },
      el("code", {}, `${prefix}${key}: ${JSON.stringify(value)}`),
      button("Remove", () => { write([...at, key], undefined); changed(true); }, { "aria-label": `Remove ${where} ${key}` })));
}

const keysOf = (specs) => specs.map((spec) => spec.key);

function projectSection() {
  const text = (key, title) => labelled(title, control(textField, [key]), key, "", key === "title");
  const toggle = (name) => ({ target }) => {
    const chosen = overlays().filter((each) => each !== name).concat(target.checked ? [name] : []);
    write(["overlays"], chosen.length ? chosen : undefined);
    changed(true);
  };
  const boxes = [...new Set([...state.offer.overlays, ...overlays()])].map((name) =>
    el("label", {}, el("input", { type: "checkbox", checked: overlays().includes(name), onchange: toggle(name), "data-focus": name }), name));
  const specs = [...state.form.title_block, "overlays", "office", "assumptions"].map((key) => ({ key }));
  const shown = [...HEADER_KEYS, ...(state.form.hazard ? SITE_KEYS : []), ...keysOf([...specs, ...state.form.fields, ...state.form.scopes])];
  return section("Project", null, fields(text("title", "Title")), otherKeys([], "", shown),
    foldOf("Title block and overlays", specs, [], "", () => fields(
      state.form.title_block.map((key) => text(key, capitalised(key))), officeField(), assumptionsField(),
      el("fieldset", { class: "field wide choices", "data-path": "overlays" }, el("legend", {}, "Overlays"), boxes))));
}

function officeField() {
  const office = state.project.office;
  const choose = button("Choose the office file and its logo…", async () => {
    const files = await chooseFiles(".yaml,.yml,.png,.jpg,.jpeg", true);
    await keepFiles(files);
    const named = files.find((file) => /\.ya?ml$/i.test(file.name));
    if (named) write(["office"], named.name);
    changed(true);
  });
  const remove = button("Remove", () => { write(["office"], undefined); changed(true); }, { "aria-label": "Remove the office" });
  return el("div", { class: "field wide file", "data-path": "office" },
    el("span", {}, "Office", office && ": ", office && el("strong", {}, office.name ?? String(office))),
    el("div", { class: "row" }, choose, office && remove));
}

function assumptionsField() {
  const lines = (text) => text.split("\n").filter((line) => line.trim());
  const area = el("textarea", {
    rows: 3, "data-focus": "assumptions",
    oninput: ({ target }) => write(["assumptions"], lines(target.value).length ? lines(target.value) : undefined),
  }, [state.project.assumptions ?? []].flat().join("\n"));
  return labelled("Your assumptions, one on each line", area, "assumptions", "", true);
}

function localityField() {
  const list = el("datalist", { id: "localities" });
  const input = control(textField, ["locality"]);
  input.setAttribute("list", list.id);
  input.placeholder = "Start typing a town";
  input.addEventListener("input", async () => {
    const query = input.value;
    const names = await get("localities", [...ruleSetQuery(), ["q", query]]).catch(() => []);
    if (input.value === query) fill(list, names.map((value) => el("option", { value })));
  });
  return [labelled("Locality", input, "locality", "", true), list];
}

function hazardFold({ edition, basis, fields: specs }) {
  const at = isReference(state.project.hazard) ? ["hazard"] : ["hazard", edition];
  const where = at.join(".");
  if (isReference(read(at))) return fields(fileField("Hazard values", at, where, ["sheet", "designation"]));
  const typedFields = (some) => fields(some.map((spec) => field(spec, [...at, spec.key], `${where}.${spec.key}`, 2)));
  const rest = specs.filter((spec) => !spec.basic);
  const strays = [[["hazard"], state.offer.editions], [at, [...keysOf(specs), "designation"]]]
    .map(([path, known]) => isByName(read(path)) && otherKeys(path, path.join("."), known, `${path.join(".")}.`));
  return [strays, foldOf("Type or upload hazard values", specs, at, where, () => [
    el("p", { class: "hint" }, `Values ${basis}. They win over the locality's.`),
    typedFields(specs.filter((spec) => spec.basic)),
    fields(labelled("Designation that they are for", control(textField, [...at, "designation"]), `${where}.designation`)),
    el("div", { class: "row" }, fileButton("Use a hazard file…", ([name]) => write(at, name))),
    foldOf("More hazard values", rest, at, where, () => typedFields(rest)),
  ])];
}

function siteSection() {
  const shown = (specs) => specs.map((spec) => field(spec, [spec.key], spec.key));
  const advanced = state.form.fields.filter((spec) => !spec.basic);
  return section(state.form.words.inputs, null,
    fields(state.form.hazard && localityField(), shown(state.form.fields.filter((spec) => spec.basic))),
    state.form.hazard && foldOf("Coordinates", COORDINATES, [], "", () =>
      fields(COORDINATES.map(({ key }) => labelled(capitalised(key), control(textField, [key]), key)))),
    state.form.hazard && hazardFold(state.form.hazard),
    foldOf("Advanced", advanced, [], "", () => fields(shown(advanced))));
}

function tablesOf(scope) {
  const written = state.project[scope.key];
  const options = scope.ordered ? ["sheet", "order"] : ["sheet"];
  const title = capitalised(scope.key);
  if (isReference(written)) return fields(fileField(title, [scope.key], scope.key, options));
  return Array.isArray(written) && fields(written.map((item, index) =>
    isReference(item) && fileField(title, [scope.key, index], `${scope.key}.item ${index + 1}`, options, () => written.splice(index, 1))));
}

function byLevel(specs, at, where) {
  const listed = entriesOf(state.form.scopes.find((scope) => scope.name === specs[0].by)).map((entry) => entry.name);
  // A value under a name that the grid lacks still acts, so it gets a row.
  const names = [...new Set([...listed, ...specs.map((spec) => read([...at, spec.key])).filter(isByName).flatMap(Object.keys)])];
  const isMapping = (spec) => ["undefined", "object"].includes(typeof read([...at, spec.key])) && !isReference(read([...at, spec.key]));
  const inGrid = names.length ? specs.filter(isMapping) : [];
  const picker = el("select", { "aria-label": `Which value to read from a table, ${at[1]}` }, specs.map((spec) => el("option", { value: spec.key }, spec.key)));
  return [
    inGrid.length > 0 && byLevelGrid(inGrid, names, at, where),
    fields(specs.filter((spec) => !isMapping(spec)).map((spec) => field(spec, [...at, spec.key], `${where}.${spec.key}`))),
    el("div", { class: "row" }, picker, fileButton("Read from a table…", ([name]) => write([...at, picker.value], name))),
  ];
}

function rename(scope, entry, name) {
  const written = state.project[scope.key];
  if (!name || entriesOf(scope).some((other) => other.name === name)) {
    notify(`Each ${scope.name} needs a name of its own.`);
    return changed(true);
  }
  if (Array.isArray(written)) written[entry.at[1]].name = name;
  else state.project[scope.key] = Object.fromEntries(Object.entries(written).map(([key, value]) => [key === entry.name ? name : key, value]));
  followNames(scope, new Map([[entry.name, name]]));
  moveFolds(`${scope.key}.${entry.name}`, `${scope.key}.${name}`);
  if (!Array.isArray(written)) {
    entry.at[1] = name;
    renamed.set(`${scope.key}.${entry.name}`, name);
  }
  changed(true);
}

function entryCard(scope, entry) {
  const where = `${scope.key}.${entry.name}`;
  const shown = (specs) => fields(specs.map((spec) => field(spec, [...entry.at, spec.key], `${where}.${spec.key}`)));
  const those = (isBy, isBasic) => scope.fields.filter((spec) => Boolean(spec.by) === isBy && spec.basic === isBasic);
  const name = el("input", { type: "text", value: entry.name, "aria-label": `Name of ${scope.name} ${entry.name}`, onchange: () => rename(scope, entry, name.value.trim()) });
  const levelFold = (title, specs) => foldOf(title, specs, entry.at, where, () => byLevel(specs, entry.at, where));
  return el("div", { class: "entry", role: "group", "aria-label": `${capitalised(scope.name)} ${entry.name}`, "data-path": where },
    el("div", { class: "row heading" }, el("h3", {}, capitalised(scope.name)), name,
      button("×", () => { removeEntry(scope, entry.at); changed(true); }, { class: "remove", "aria-label": `Remove ${scope.name} ${entry.name}` })),
    shown(those(false, true)),
    otherKeys(entry.at, where, ["name", ...keysOf(scope.fields)]),
    levelFold(capitalised(those(true, true).map((spec) => spec.key).join(" and ") || "values"), those(true, true)),
    foldOf("Advanced", those(false, false), entry.at, where, () => shown(those(false, false))),
    levelFold(`Advanced, by ${state.form.scopes.find((each) => each.ordered)?.name}`, those(true, false)));
}

function addEntry(scope) {
  const written = state.project[scope.key];
  if (isReference(written)) state.project[scope.key] = [written];
  const holder = (state.project[scope.key] ??= scope.leading ? {} : []);
  const taken = entriesOf(scope).map((entry) => entry.name);
  const numbered = Array.from({ length: taken.length + 1 }, (_, index) => `${capitalised(scope.name)} ${index + 1}`);
  const name = [...(scope.leading ? FIRST_NAMES : []), ...numbered].find((each) => !taken.includes(each));
  if (Array.isArray(holder)) holder.push({ name });
  else holder[name] = {};
  changed(true);
}

function scopeSection(scope) {
  const useTable = ([name]) => (state.project[scope.key] = [
    ...tablesIn(scope).filter((each) => each !== name), name, ...entriesOf(scope).map((entry) => ({ name: entry.name, ...read(entry.at) }))]);
  return section(capitalised(scope.key), scope.key, tablesOf(scope), scope.ordered ? [
    levelGrid(scope),
    (state.form.words.base_hint || "base" in state.project) && fields(labelled("Base, if there are basements", control(textField, ["base"]), "base", state.form.words.base_hint)),
    entriesOf(scope).map(({ at, name }) => otherKeys(at, `${scope.key}.${name}`, Object.keys(read(at)).filter((key) => key !== "given"), `${name}, `)),
  ] : [
    entriesOf(scope).map((entry) => entryCard(scope, entry)),
    el("div", { class: "row" }, button(`Add ${/^[aeiou]/.test(scope.name) ? "an" : "a"} ${scope.name}`, () => addEntry(scope)), !scope.leading && fileButton("Use a table…", useTable)),
  ]);
}

export function drawForm() {
  return keepingFocus(byId("form"), () => {
    renamed.clear();
    const scopes = [...state.form.scopes].sort((one, other) => other.ordered - one.ordered);
    fill(byId("form"), projectSection(), siteSection(), scopes.map(scopeSection));
  });
}
