// The reports of a job, each named for it.

import { button, download, el, hint, notify, reporting, row, tell } from "./dom.js";
import { live } from "./focus.js";
import { postForFile } from "./server.js";
import { fileStem, request, state } from "./state.js";

const REPORTS = [
  ["Calculation, PDF", { format: "pdf" }, ".pdf"],
  ["One-page worksheet, PDF", { format: "pdf", brief: true }, " brief.pdf"],
  ["Every step, PDF", { format: "pdf", full: true }, " full.pdf"],
  ["Word", { format: "docx" }, ".docx"],
  ["Excel, with live formulas", { format: "xlsx" }, ".xlsx"],
  ["Web page", { format: "html" }, ".html"],
  ["Markdown", { format: "md" }, ".md"],
  ["Text summary", { format: "txt" }, ".txt"],
  ["Record for replay", { format: "json" }, " record.json"],
  ["Spectrum for an analysis program", { format: "spectrum" }, " spectrum.txt"],
];

export const downloadReport = (options, ending) => reporting(async () => {
  tell("Writing the report…");
  download(await postForFile("report", request(options)), fileStem() + ending);
  notify("");
});

export function reportButtons(before = () => {}) {
  const offered = REPORTS.filter(([, { format }]) => format !== "spectrum" || state.form.has_spectrum);
  return offered.map(([label, options, ending]) => button(label, () => { before(); downloadReport(options, ending)(); }));
}

export function reportsPart() {
  const buttons = reportButtons();
  buttons[0].classList.add("primary");
  return [live(() => (state.view ? el("p", { class: state.view.failed ? "caution failed figure" : "figure" }, state.view.tally) : hint("Reports can be made once the job has results."))), row(buttons)];
}
