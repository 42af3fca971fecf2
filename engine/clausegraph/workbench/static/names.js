// Keeps what refers to a level or direction with it, when that is renamed or removed.

import { entriesOf, isReference, read, state, tablesIn, write } from "./state.js";

export const isByName = (value) => Boolean(value) && typeof value === "object" && !isReference(value);

// `renamed` maps old names to new ones, all at once so that two can swap. A name mapped to undefined is gone.
export function followNames(scope, renamed) {
  // A typed row may share its name with one in a table, which the page cannot see.
  if (tablesIn(scope).length) return;
  const follow = (name) => (renamed.has(String(name)) ? renamed.get(String(name)) : name);
  for (const other of state.form.scopes) {
    for (const { at } of entriesOf(other)) {
      for (const spec of other.fields) {
        const value = read([...at, spec.key]);
        if (spec.by === scope.name && isByName(value)) {
          const kept = Object.entries(value).map(([name, each]) => [follow(name), each]).filter(([name]) => name !== undefined);
          write([...at, spec.key], kept.length ? Object.fromEntries(kept) : undefined);
        } else if (!spec.by && spec.refers_to === scope.name && value !== undefined) write([...at, spec.key], follow(value));
      }
    }
  }
}

// The name under which each row's values are filed. It lags while a name is blank or doubled in mid-edit.
const filedAs = new WeakMap();

export function noteNames(scope, afresh = false) {
  for (const { at, name } of entriesOf(scope)) if (afresh || !filedAs.has(read(at))) filedAs.set(read(at), name);
}

export function followRows(scope) {
  const entries = entriesOf(scope);
  if (new Set(["", ...entries.map((entry) => entry.name)]).size <= entries.length) return;
  // Where two rows were filed alike, the values stay with the one that kept the name.
  const moves = entries.map(({ at, name }) => [filedAs.get(read(at)), name]);
  followNames(scope, new Map([...moves, ...moves.filter(([from, to]) => from === to)]));
  noteNames(scope, true);
}

export function removeEntry(scope, at) {
  const written = state.project[scope.key];
  const name = filedAs.get(read(at)) ?? String(Array.isArray(written) ? read(at).name : at[1]);
  if (Array.isArray(written)) written.splice(at[1], 1);
  else delete written[at[1]];
  if (!Object.keys(written).length) delete state.project[scope.key];
  if (!entriesOf(scope).some((entry) => entry.name === name)) followNames(scope, new Map([[name, undefined]]));
  if (scope.ordered) followRows(scope);
}
