// The engineer's own value in place of a computed one.

import { button, el, row } from "./dom.js";
import { isAcross, typedEntries } from "./entries.js";
import { control, fields, labelled, titleOf } from "./fields.js";
import { changed, isMapping, read, state, write } from "./state.js";
import { strayLine } from "./strays.js";

// The project as a whole, and each entry.
function holders() {
  const whole = { label: "", where: "given", specs: state.form.givens, read: (...keys) => read(keys), write: (keys, value) => write(keys, value, 1), isOffered: true };
  return [whole, ...state.form.scopes.flatMap((scope) => typedEntries(scope).map((entry) => ({
    label: `, ${entry.name}`, where: `${entry.where}.given`, specs: scope.givens, isOffered: isAcross(scope),
    read: (...keys) => entry.read(...keys), write: (keys, value) => entry.write(keys, value),
  })))];
}

const givenIn = (holder) => Object.keys(isMapping(holder.read("given")) ? holder.read("given") : {});
export const givenValues = () => holders().flatMap((holder) => givenIn(holder).map((name) => () => holder.write(["given", name], undefined)));
// Those that are chosen, but have no value yet.
const chosen = new Set();

function givenField(holder, name) {
  const where = `${holder.where}.${name}`;
  const spec = holder.specs.find((each) => each.key === name);
  const slot = { focus: where, get: () => holder.read("given", name), set: (value) => holder.write(["given", name], value) };
  if (!spec || isMapping(slot.get())) return strayLine(`Given ${name}${holder.label}`, slot.get(), where, () => slot.set(undefined));
  return labelled(`${titleOf(spec)}${holder.label}`, control(spec, slot), where);
}

export function givenPart() {
  const options = holders().filter((holder) => holder.isOffered).flatMap((holder) => holder.specs.map((spec) => ({ holder, spec })))
    .sort((one, other) => other.spec.is_result - one.spec.is_result);
  const picker = el("select", { "aria-label": "Value to replace" }, options.map(({ holder, spec }) => el("option", {}, `${spec.key}${holder.label}: ${spec.title}`)));
  const add = () => {
    const { holder, spec } = options[picker.selectedIndex];
    chosen.add(`${holder.where}.${spec.key}`);
    changed(true);
  };
  const shown = holders().flatMap((holder) => {
    const waiting = holder.specs.map((spec) => spec.key).filter((name) => chosen.has(`${holder.where}.${name}`));
    return [...new Set([...givenIn(holder), ...waiting])].map((name) => givenField(holder, name));
  });
  return [fields(shown), options.length > 0 && row(picker, button("Give my own", add))];
}
