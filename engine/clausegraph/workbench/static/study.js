// The proposed change, run over many buildings, with progress and a way to cancel.

import { button, download, el, fill, fold, hint, paragraphs, reporting, row } from "./dom.js";
import { choiceLabel, control, labelled, titleOf } from "./fields.js";
import { proposalRequest, proposalStem } from "./proposal.js";
import { get, getFile, post } from "./server.js";
import { announce, changed, keep, state } from "./state.js";

const POLL_MS = 300;
const NUMBER = { type: "number", choices: [] };
const DOWNLOADS = [["Report, PDF", "pdf"], ["Word", "docx"], ["Web page", "html"], ["Every row, CSV", "csv"]];
let watched = null;

export const studySettings = () => Object.fromEntries(state.form.study.map(({ key, value }) => [key, state.job.study?.[key] ?? value]));
const whatWouldRun = () => JSON.stringify([state.project.edition, state.project.overlays, state.job.proposal, studySettings()]);

function setSetting(key, value) {
  state.job.study = { ...state.job.study, [key]: value };
  changed();
}

function settingField(spec) {
  const value = () => studySettings()[spec.key];
  if (Array.isArray(spec.value)) {
    const toggle = (choice) => ({ target }) => setSetting(spec.key, spec.choices.map((each) => each.value).filter((each) => (each === choice ? target.checked : value().includes(each))));
    const boxes = () => el("div", { class: "choices scroll tall" }, spec.choices.map((each) => el("label", {},
      el("input", { type: "checkbox", checked: value().includes(each.value), onchange: toggle(each.value), "data-focus": `study ${spec.key} ${each.value}` }), choiceLabel(spec, each))));
    return fold(`${spec.title}: ${value().length} of ${spec.choices.length}`, boxes, `study ${spec.key}`);
  }
  if (typeof spec.value !== "object") return labelled(titleOf(spec), control(spec, { focus: `study ${spec.key}`, get: value, set: (each) => setSetting(spec.key, each ?? "") }));
  return el("fieldset", { class: "range" }, el("legend", {}, titleOf(spec)), Object.keys(spec.value).map((end) =>
    labelled(end, control(NUMBER, { focus: `study ${spec.key} ${end}`, get: () => value()[end], set: (each) => setSetting(spec.key, { ...value(), [end]: each ?? "" }) }))));
}

// The run's id is kept with the job, so that a reload finds it again.
async function watch() {
  const { run } = state.job;
  if (!run || watched?.id === run.id) return;
  const own = (watched = { id: run.id, state: "running", share: 0 });
  while (own.state === "running") {
    Object.assign(own, await get(`studies/${run.id}`).catch((problem) => ({ state: "failed", problem })));
    const bar = document.querySelector("#study progress");
    if (bar) bar.value = own.share;
    if (bar && own.share >= 1) fill(bar.nextSibling, "Writing the report…");
    await new Promise((resolve) => setTimeout(resolve, own.state === "running" ? POLL_MS : 0));
  }
  announce("answer");
}

const start = reporting(async () => {
  const { id } = await post("studies", proposalRequest({ study: studySettings() }));
  state.job.run = { id, of: whatWouldRun() };
  keep();
  watch();
  announce("answer");
});

function runPart() {
  const { run } = state.job;
  const current = run && watched?.id === run.id ? watched : null;
  if (current?.state === "running") {
    return row(el("progress", { value: current.share, "aria-label": "Progress of the study" }), el("span", { class: "hint grow" }), button("Cancel", reporting(() => post(`studies/${run.id}/cancel`, {}))));
  }
  const again = row(button("Run the study", start, { class: "primary", disabled: !state.studySize?.rows }));
  if (current?.state === "cancelled") return [hint("The study was cancelled."), again];
  if (current?.state === "failed") return [el("p", { class: "problem" }, current.problem?.plain ?? "The study failed."), again];
  if (!current) return again;
  if (run.of !== whatWouldRun()) return [hint("The change or the settings are no longer those that were run."), again];
  const save = (kind) => reporting(async () => download(await getFile(`studies/${run.id}/${kind}`), `${proposalStem()} study.${kind}`));
  return [paragraphs(current.findings), row(DOWNLOADS.map(([label, kind]) => button(label, save(kind)))), fold("Caveats", () => paragraphs(current.notes, "quiet"), "study notes")];
}

export function studyPart() {
  watch();
  const size = state.studySize;
  const count = (number) => number.toLocaleString("en-CA");
  return el("div", { id: "study" }, el("h3", {}, "At every locality"), fold("Choose the buildings", () => state.form.study.map(settingField), "study settings"),
    size?.error ? el("p", { class: "problem" }, size.error.plain) : size && hint(`${count(size.buildings)} buildings, each with and without the change: ${count(size.rows)} rows. One run here may have ${count(size.most_rows)}, and one runs at a time.`),
    runPart());
}
