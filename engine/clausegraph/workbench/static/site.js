// The locality, and the hazard values under each edition: bundled, typed, uploaded or fetched.

import { button, el, fill, fold, hint, reporting, row, tell, unfolded } from "./dom.js";
import { control, fields, labelled, slotAt, textField, titleOf } from "./fields.js";
import { live } from "./focus.js";
import { onPaste, pasteCells } from "./paste.js";
import { get, post } from "./server.js";
import { announce, changed, isMapping, isReference, keepContent, read, request, ruleSetQuery, state, write } from "./state.js";
import { straysAt } from "./strays.js";
import { fileButton, fileField } from "./uploads.js";

// Typed values note the town that the job is leaving, so that they cannot follow it unnoticed.
function noteLocality(name) {
  const typed = Object.entries(isMapping(state.project.hazard) ? state.project.hazard : {});
  for (const [edition, values] of name ? typed : []) {
    if (isMapping(values) && !state.offer.others.includes(edition) && values.locality === undefined) write(["hazard", edition, "locality"], name);
  }
}

function movedRow(at) {
  const stated = read([...at, "locality"]);
  const accept = () => { write([...at, "locality"], undefined, 2); changed(true); };
  const clear = () => { write(at, undefined, 1); changed(true); };
  return stated !== undefined && stated !== state.project.locality && el("div", { class: "caution row", "data-path": [...at, "locality"].join(".") },
    `These values were typed for ${stated}.`, button("Clear them", clear), button("They are right for this site", accept));
}

// A list of our own, since a browser's would hide Montréal from someone who typed Montreal.
export function localityField() {
  const list = el("ul", { id: "localities", role: "listbox", "aria-label": "Localities", hidden: true });
  const slot = slotAt(["locality"]);
  let earlier = slot.get();
  const input = control(textField, { ...slot, set: (value) => { noteLocality(earlier); slot.set(value); } });
  input.addEventListener("focus", () => (earlier = slot.get()));
  Object.assign(input, { role: "combobox", placeholder: "Start typing a town" });
  input.setAttribute("aria-controls", list.id);
  let active = -1;
  function show(names) {
    active = -1;
    fill(list, names.map((name, index) => el("li", { role: "option", id: `locality${index}`, onpointerdown: (event) => { event.preventDefault(); pick(name); } }, name)));
    list.hidden = !names.length;
    input.setAttribute("aria-expanded", names.length > 0);
  }
  function pick(name) {
    write(["locality"], (input.value = name));
    show([]);
  }
  input.addEventListener("input", async () => {
    const query = input.value;
    const names = await get("localities", [...ruleSetQuery(), ["q", query], ["anywhere", "1"]]).catch(() => []);
    if (input.value === query && document.activeElement === input) show(names.includes(query) ? [] : names);
  });
  input.addEventListener("keydown", (event) => {
    const options = [...list.children];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") show([]);
    if (!options.length || !(step || event.key === "Enter")) return;
    event.preventDefault();
    if (!step) return pick(options[Math.max(active, 0)].textContent);
    active = Math.min(Math.max(active + step, 0), options.length - 1);
    options.forEach((option, index) => option.setAttribute("aria-selected", index === active));
    input.setAttribute("aria-activedescendant", options[active].id);
  });
  input.addEventListener("blur", () => show([]));
  const made = labelled("Locality", input, "locality", "", true);
  made.append(list);
  return made;
}

const pathFor = (site) => (isReference(state.project.hazard) ? ["hazard"] : ["hazard", site.edition]);
export const ownSite = () => state.sites[state.form.edition];

// Typed values note the designation that they are for, so that they cannot outlive a change of ground unnoticed.
function valueSlot(site, key) {
  const at = pathFor(site);
  const slot = slotAt([...at, key]);
  const set = (value) => {
    const isFirst = read(at) === undefined;
    slot.set(value);
    if (isFirst && value !== undefined && site.has_designation && site.designation) write([...at, "designation"], site.designation);
    if (Object.keys(read(at) ?? {}).every((each) => ["designation", "locality"].includes(each))) write(at, undefined, 1);
  };
  return { ...slot, set };
}

function headingOf(site) {
  const stated = isMapping(read(pathFor(site))) ? read([...pathFor(site), "designation"]) : undefined;
  const designation = stated ?? site.designation;
  return `${site.label} values ${site.has_designation && designation ? `for ${designation}` : site.basis}`.trim();
}

function boxes(site, specs) {
  const slots = [specs.map((spec) => valueSlot(site, spec.key))];
  return fields(specs.map((spec, left) => {
    const input = control({ ...spec, default: site.values[spec.key] ?? spec.default }, valueSlot(site, spec.key));
    onPaste(input, (cells) => pasteCells(cells.every((line) => line.length === 1) ? [cells.flat()] : cells, slots, specs, 0, left));
    input.setAttribute("aria-label", `${titleOf(spec)}, ${headingOf(site)}`);
    return labelled(titleOf(spec), input, [...pathFor(site), spec.key].join("."));
  }));
}

function fetchRow(site, edition) {
  const fetchValues = reporting(async () => {
    tell("Asking the service…");
    const { name, content, date } = await post("hazard", request({ edition }));
    await keepContent(name, content);
    write(pathFor(site), name);
    changed(true);
    tell(`The values were fetched on ${date}, and are kept with the job in place of any others for ${site.label}.`);
  });
  const sent = site.request;
  return [button("Fetch for the coordinates", fetchValues, { disabled: !sent, "aria-describedby": `sent-${site.edition}`, "data-focus": `fetch ${site.edition}` }),
    el("span", { class: "hint grow", id: `sent-${site.edition}` }, sent
      ? `This sends latitude ${sent.latitude}, longitude ${sent.longitude} and the site designation ${sent.designation} to ${sent.host}. Nothing else about the job is sent.`
      : site.why_no_request)];
}

// Another code's values are typed, or else the spectrum of the main code is borrowed.
function borrowingBoxes(site, at) {
  if (!at) return hint(`The job's hazard file is for ${site.lender.label}. Remove it to give values for ${site.label}.`);
  const isBorrowed = read([...at, "from"]) !== undefined;
  const toggle = ({ target }) => {
    write([...at, "from"], target.checked ? site.lender.edition : undefined, 2);
    changed(true);
  };
  const typable = site.fields.filter((spec) => spec.key !== site.lender.flag);
  const isLeading = (spec) => site.lender.keeps.includes(spec.key) || (spec.basic && !isBorrowed);
  const rest = typable.filter((spec) => !isLeading(spec) && (!isBorrowed || read([...at, spec.key]) !== undefined));
  return el("div", { class: "hazard", role: "group", "aria-label": `${site.label} hazard values`, "data-path": at.join(".") },
    el("h3", {}, headingOf(site)), boxes(site, typable.filter(isLeading)),
    rest.length > 0 && fold(isBorrowed ? "Typed values that give way to it" : "More values", () => boxes(site, rest), `hazard ${site.edition}`),
    row(el("label", {}, el("input", { type: "checkbox", checked: isBorrowed, onchange: toggle, "data-focus": `borrow ${site.edition}` }),
      `Borrow the ${site.lender.label} spectrum instead, to compare procedures only`)),
    straysAt(at, [...typable.map((spec) => spec.key), "from"]));
}

export function hazardBoxes(edition) {
  const site = state.sites[edition];
  if (!site) return hint("Loading…");
  const at = pathFor(site);
  const isFile = isReference(read(at));
  if (site.lender) return borrowingBoxes(site, at.length > 1 ? at : null);
  const rest = site.fields.filter((spec) => !spec.basic);
  const isTyped = site.fields.some((spec) => read([...at, spec.key]) !== undefined);
  const values = site.fields.filter((spec) => spec.basic && site.values[spec.key]).map((spec) => `${titleOf(spec)}: ${site.values[spec.key]}`);
  const more = rest.filter((spec) => read([...at, spec.key]) !== undefined).length;
  return el("div", { class: "hazard", role: "group", "aria-label": `${site.label} hazard values`, "data-path": at.join(".") },
    el("h3", {}, headingOf(site)), movedRow(at),
    isFile ? [fileField("", slotAt(at), ["sheet", "designation"]), hint(values.join(" · ")), isTyped && boxes(site, site.fields.filter((spec) => read([...at, spec.key]) !== undefined))] : [
      site.problem && !isTyped && el("p", { class: "caution" }, `${site.problem} Type the values here${site.is_served ? ", or fetch them" : ""}.`),
      hint(site.note && `${site.note} Any that you type are used instead.`),
      boxes(site, site.fields.filter((spec) => spec.basic)),
      (isTyped && site.has_designation || read([...at, "designation"]) !== undefined) &&
        fields(labelled("Designation that the typed values are for", control(textField, slotAt([...at, "designation"])), [...at, "designation"].join("."))),
      rest.length > 0 && fold(more ? `More values (${more} set)` : "More values", () => boxes(site, rest), `hazard ${site.edition}`),
      straysAt(at, [...site.fields.map((spec) => spec.key), "designation", "locality"])],
    row(!isFile && fileButton("Use a hazard file…", ([name]) => write(at, name), false, { "data-focus": `file ${site.edition}` }), site.is_served && fetchRow(site, edition)));
}

const OTHERS = "other editions";

// The editions whose values are wanted: the job's own, and any that are unfolded or already typed.
export function editionsShown() {
  const own = state.form.edition;
  const typed = Object.keys(isMapping(state.project.hazard) ? state.project.hazard : {}).filter((name) => name in state.offer.titles);
  const lender = read(["hazard", own, "from"]);
  return [...new Set([own, ...typed, ...(lender in state.offer.titles ? [lender] : []), ...(unfolded.has(OTHERS) || state.page === "compare" ? state.form.family : [])])];
}

export function revealHazard(path) {
  const [, edition, key] = path.split(".");
  if (key && !state.sites[edition]?.fields.find((spec) => spec.key === key)?.basic) unfolded.add(`hazard ${edition}`);
}

export function hazardPart() {
  const own = state.form.edition;
  const others = () => editionsShown().filter((name) => name !== own);
  const showAll = () => { unfolded.add(OTHERS); announce("redraw", { ask: true }); };
  return live(() => [hazardBoxes(own), !isReference(state.project.hazard) && others().map(hazardBoxes), straysAt(["hazard"], Object.keys(state.offer.titles)),
    !unfolded.has(OTHERS) && state.form.family.length > 1 && button("Give values for the other editions, to compare them", showAll, { class: "link" })],
  "div", { "data-path": "hazard" });
}
