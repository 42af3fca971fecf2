// A scope's entries, typed or from its tables; and keeping what refers to one with it when it is renamed or removed.

import { capitalised } from "./dom.js";
import { changed, isMapping, isReference, read, state, write } from "./state.js";

export const scopeNamed = (name) => state.form.scopes.find((scope) => scope.name === name);
export const scopeAt = (key) => state.form.scopes.find((scope) => scope.key === key);
export const tablesIn = (scope) => [state.project[scope.key]].flat().filter(isReference);
const groupListing = (scope) => state.form.steps.flatMap((step) => step.groups).find((group) => group.lists === scope.key);
export const isAcross = (scope) => Boolean(groupListing(scope)?.across);

// It finds its own place each time, so a control that holds it stays right through a rename or a removal above it.
class Entry {
  constructor(scope, typed, fromTable = null) {
    Object.assign(this, { scope, typed, fromTable });
  }

  get key() {
    const written = state.project[this.scope.key];
    if (!this.typed || !isMapping(written)) return undefined;
    const key = Object.keys(written).find((each) => written[each] === this.typed);
    return Array.isArray(written) && key !== undefined ? Number(key) : key;
  }

  get name() {
    if (this.fromTable) return this.fromTable.name;
    return typeof this.key === "string" ? this.key : String(this.typed.name ?? "");
  }

  get where() {
    return `${this.scope.key}.${this.name}`;
  }

  read(...keys) {
    return this.key === undefined ? undefined : read([this.scope.key, this.key, ...keys]);
  }

  // A row from a table gets a typed one of the same name, for as long as that holds anything.
  write(keys, value) {
    if (this.key === undefined) {
      if (value === undefined || !this.fromTable) return;
      listOf(this.scope).push((this.typed = { name: this.name }));
    }
    write([this.scope.key, this.key, ...keys], value, keys.length - 1);
    if (this.fromTable && Object.keys(this.typed).length === 1) listOf(this.scope).splice(this.key, 1);
  }
}

function listOf(scope) {
  const written = state.project[scope.key];
  if (!Array.isArray(written)) {
    const named = isMapping(written) ? Object.entries(written).map(([name, values]) => Object.assign(values, { name })) : [];
    state.project[scope.key] = isReference(written) ? [written] : named;
  }
  return state.project[scope.key];
}

export function typedEntries(scope) {
  const written = state.project[scope.key];
  return isMapping(written) ? Object.values(written).filter(isMapping).map((values) => new Entry(scope, values)) : [];
}

export function entriesOf(scope) {
  const typed = typedEntries(scope);
  const rows = tablesIn(scope).length ? state.tables[scope.key] ?? [] : [];
  const fromTables = rows.map((row) => new Entry(scope, typed.find((entry) => entry.name === row.name)?.typed, row));
  return [...fromTables, ...typed.filter((entry) => !fromTables.some((each) => each.typed === entry.typed))];
}

export function addEntry(scope, values = {}, prefix = scope.ordered ? scope.name[0].toUpperCase() : `${capitalised(scope.name)} `) {
  const taken = entriesOf(scope).map((entry) => entry.name);
  let number = taken.length + 1;
  while (taken.includes(`${prefix}${number}`)) number++;
  const name = groupListing(scope)?.names.find((each) => !taken.includes(each)) ?? `${prefix}${number}`;
  const written = state.project[scope.key];
  if (isMapping(written) ? Array.isArray(written) : written || !isAcross(scope)) listOf(scope).push({ name, ...values });
  else state.project[scope.key] = { ...written, [name]: values };
  changed(true);
  return typedEntries(scope).find((entry) => entry.name === name);
}

// `renamed` maps old names to new ones, all at once so that two can swap. A name mapped to undefined is gone.
function followNames(scope, renamed) {
  const follow = (name) => (renamed.has(String(name)) ? renamed.get(String(name)) : name);
  if (scope.ordered && state.project.base !== undefined) write(["base"], follow(state.project.base));
  for (const other of state.form.scopes) {
    for (const entry of typedEntries(other)) {
      for (const spec of other.fields) {
        const value = entry.read(spec.key);
        if (spec.by === scope.name && isMapping(value)) {
          const kept = Object.entries(value).map(([name, each]) => [follow(name), each]).filter(([name]) => name !== undefined);
          entry.write([spec.key], kept.length ? Object.fromEntries(kept) : undefined);
        } else if (!spec.by && spec.refers_to === scope.name && value !== undefined) entry.write([spec.key], follow(value));
      }
    }
  }
}

// The name under which each entry's values are filed. It lags while a name is blank or doubled in mid-edit.
const filedAs = new WeakMap();

export function noteNames(scope, afresh = false) {
  for (const entry of typedEntries(scope)) if (afresh || !filedAs.has(entry.typed)) filedAs.set(entry.typed, entry.name);
}

export const filedName = (entry) => (entry.fromTable ? entry.name : filedAs.get(entry.typed) ?? entry.name);

function followEntries(scope) {
  const entries = typedEntries(scope);
  if (new Set(["", ...entries.map((entry) => entry.name)]).size <= entries.length) return;
  // Where two rows were filed alike, the values stay with the one that kept the name. A table's row always keeps it.
  const moves = entries.map((entry) => [filedName(entry), entry.name]);
  const staying = [...moves.filter(([from, to]) => from === to), ...(state.tables[scope.key] ?? []).map(({ name }) => [name, name])];
  if (entries.some((entry) => filedName(entry) !== entry.name && staying.some(([name]) => name === entry.name))) return;
  followNames(scope, new Map([...moves, ...staying]));
  noteNames(scope, true);
}

// Gives false if entries are written by name, and this one cannot be used.
export function rename(entry, name) {
  const { scope } = entry;
  const written = state.project[scope.key];
  noteNames(scope);
  if (Array.isArray(written)) entry.typed.name = name;
  else if (!name || (name !== entry.name && Object.hasOwn(written, name))) return false;
  else state.project[scope.key] = Object.fromEntries(Object.entries(written).map(([key, values]) => [values === entry.typed ? name : key, values]));
  followEntries(scope);
  changed();
  return true;
}

export function removeEntry(entry) {
  const { scope, key } = entry;
  const written = state.project[scope.key];
  const name = filedName(entry);
  if (key === undefined) return;
  if (Array.isArray(written)) written.splice(key, 1);
  else delete written[key];
  if (!Object.keys(written).length) delete state.project[scope.key];
  if (!entriesOf(scope).some((each) => each.name === name)) followNames(scope, new Map([[name, undefined]]));
  followEntries(scope);
  changed(true);
}
