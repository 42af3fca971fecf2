// The job under each edition, side by side. An edition that lacks hazard values asks for them here.

import { acrossGrid } from "./across.js";
import { button, card, chart, el, paragraphs, row, table } from "./dom.js";
import { scopeAt } from "./entries.js";
import { linkTo } from "./finding.js";
import { live } from "./focus.js";
import { downloadReport } from "./reports.js";
import { whyNoResults } from "./results.js";
import { hazardBoxes } from "./site.js";
import { announce, keep, read, state } from "./state.js";

export const compared = () => ({ against: state.job.against ?? state.offer.others.filter((name) => name !== state.form.edition && read(["hazard", name]) !== undefined) });

function leftOut({ edition, label, problem, lacks_hazard: lacksHazard }) {
  if (lacksHazard) return el("p", { class: "quiet" }, `${label} is left out. ${problem.plain}`);
  return el("p", { class: "caution" }, `${label} is left out. ${problem.where ? `${problem.where}: ` : ""}${problem.plain} `,
    problem.field && edition === state.form.edition && linkTo({ path: problem.field, title: "Go to the field" }));
}

function otherCodes() {
  const toggle = (name) => ({ target }) => {
    state.job.against = compared().against.filter((each) => each !== name).concat(target.checked ? [name] : []);
    keep();
    announce("redraw", { ask: true });
  };
  return state.offer.others.filter((name) => name !== state.form.edition).map((name) => el("label", {},
    el("input", { type: "checkbox", checked: compared().against.includes(name), onchange: toggle(name), "data-focus": name }), `Compare with ${state.offer.titles[name]} instead`));
}

const pairingChoices = (view) => Object.entries(view.pairing_fields).map(([edition, byScope]) =>
  Object.entries(byScope).map(([key, specs]) => card(`Your own pairing with ${state.offer.titles[edition]}`, acrossGrid(scopeAt(key), specs, false))));

function comparisonOf(view) {
  const downloads = [["PDF", "pdf"], ["Word", "docx"], ["Web page", "html"]].map(([label, kind]) =>
    button(label, downloadReport({ format: "comparison", as: kind, ...compared() }, ` comparison.${kind}`)));
  return el("div", { class: "figure" }, view.cautions.length > 0 && el("div", { class: "caution" }, paragraphs(view.cautions)),
    view.findings.length > 0 && card("Finding", paragraphs(view.findings), row("Download the comparison:", downloads)),
    view.pairing.length > 0 && card("Pairing between the codes (our reading)", table(view.pairing, 3), paragraphs(view.pairing_notes, "quiet")),
    el("div", { class: "columns" }, view.splits.map((split) => card(split.heading, chart(split.svg), table(split.rows, 2), paragraphs(split.notes, "quiet")))),
    card("Side by side", chart(view.spectra_svg), table(view.results), view.checks.length > 1 && table(view.checks)),
    paragraphs(view.notes, "quiet"));
}

export const comparePage = () => live(() => {
  const view = state.comparison;
  if (!view) return el("section", { class: "card waiting" }, el("h2", {}, "Nothing to compare yet"), el("p", {}, whyNoResults()));
  // The boxes stay once values are typed in them, so that none vanishes under the cursor.
  const asked = view.compared.filter((edition) => view.left_out.some((each) => each.edition === edition && each.lacks_hazard)
    || (edition !== state.form.edition && read(["hazard", edition]) !== undefined));
  return [el("p", { class: "other-codes" }, otherCodes()), asked.length > 0 && card("Hazard values for the other editions", asked.map(hazardBoxes)), pairingChoices(view),
    view.left_out.map(leftOut), view.results && comparisonOf(view)];
});
