// The compliance list, with a box in which to say how each duty was met.

import { button, el, fold, hint, paragraphs, separated, table } from "./dom.js";
import { control, slotAt, textField } from "./fields.js";
import { linkTo } from "./finding.js";
import { live } from "./focus.js";
import { changed, isMapping, state, write } from "./state.js";
import { strayLine } from "./strays.js";

function dutyRow(duty) {
  // A file may spell the number otherwise, as 4.1.8.17(1).
  const digits = (text) => text.replace(/\W+/g, " ").trim();
  const written = Object.keys(isMapping(state.project.confirmed) ? state.project.confirmed : {}).find((key) => digits(key) === digits(duty.sentence));
  const slot = slotAt(["confirmed", written ?? duty.sentence]);
  const box = control(textField, slot);
  box.placeholder = "Say how it was met";
  box.setAttribute("aria-label", `Confirm ${duty.sentence}`);
  return el("tr", {}, el("td", { class: "clause" }, duty.sentence),
    el("td", {}, el("strong", {}, `${duty.title}.`), " ", duty.text, duty.links.length > 0 && el("div", {}, "Give: ", separated(duty.links.map(linkTo), "; "))),
    el("td", {}, el("span", { class: `verdict figure ${duty.status}` }, duty.word)),
    el("td", { class: "confirm", "data-path": slot.where }, (duty.can_confirm || written) && box));
}

export const needsReview = () => Boolean(state.job.needsReview && state.project.confirmed);

function reviewRow() {
  const done = () => { state.job.needsReview = false; changed(true); };
  return needsReview() && el("div", { class: "caution row", "data-path": "confirmed" },
    "The system has changed since you wrote these confirmations. Check that each still holds.", button("I have checked them", done));
}

function withoutResults() {
  const confirmed = Object.entries(isMapping(state.project.confirmed) ? state.project.confirmed : {});
  const faulty = confirmed.filter(([key]) => state.problem?.field === `confirmed.${key}`);
  return [hint(`The list appears once the job has results.${confirmed.length ? ` Your ${confirmed.length} confirmations are kept.` : ""}`),
    faulty.map(([key, words]) => strayLine(`The confirmation of ${key}`, words, `confirmed.${key}`, () => write(["confirmed", key], undefined, 1)))];
}

export const dutiesPart = () => live(() => {
  if (!state.view) return withoutResults();
  const { duties, compliance, compliance_notes: notes } = state.view;
  if (!duties.length && !compliance.length) return hint("These rules leave no duty to confirm.");
  return [reviewRow(), paragraphs(notes, "quiet"),
    duties.length > 0 && el("table", { class: "duties" }, el("thead", {}, el("tr", {}, ["Clause", "What is yours to see to", "Status", "Your confirmation"].map((text) => el("th", { scope: "col" }, text)))),
      el("tbody", {}, duties.map(dutyRow))),
    fold("The whole list", () => table([["Clause", "Subject", "Status", ""], ...compliance], 4), "compliance")];
});
