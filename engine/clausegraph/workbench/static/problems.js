// Puts an error beside the field that it is about.

import { byId, el } from "./dom.js";
import { lastName } from "./state.js";

const isWithin = (path, outer) => path === outer || path.startsWith(`${outer}.`);

export function clearProblem() {
  byId("problem")?.remove();
  for (const input of document.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
}

function holderOf(problem) {
  if (problem.file) return [...document.querySelectorAll("[data-file]")].find((each) => each.dataset.file === lastName(problem.file));
  const hidingFold = () => [...document.querySelectorAll("details[data-holds]:not([open])")]
    .find((details) => JSON.parse(details.dataset.holds).some((path) => isWithin(problem.field, path)));
  for (let details = hidingFold(); details; details = hidingFold()) details.reveal();
  return [...byId("form").querySelectorAll("[data-path]")]
    .filter((each) => isWithin(problem.field, each.dataset.path))
    .sort((one, other) => other.dataset.path.length - one.dataset.path.length)[0];
}

// Gives the control to go to, if there is one.
export function showProblem(problem) {
  clearProblem();
  const holder = holderOf(problem);
  if (!holder) return null;
  const message = el("p", { id: "problem", class: "problem" }, problem.file ? problem.message : `${problem.reason} ${problem.fix}`);
  const grid = holder.closest(".scroll");
  if (grid) grid.after(message);
  else holder.append(message);
  const input = holder.querySelector("input, select, button");
  if (holder.matches(".field, td")) {
    input?.setAttribute("aria-invalid", "true");
    input?.setAttribute("aria-describedby", "problem");
  }
  return input;
}
