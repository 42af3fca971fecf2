// The bar at the top: the job's name, its edition, undo, and files.

import { byId, el, fill, reporting, tell } from "./dom.js";
import { newJob, openFiles, save } from "./opening.js";
import { reportButtons } from "./reports.js";
import { changed, isSaved, jobTitle, state, travel } from "./state.js";

// A clause's number may mean something else in another edition, so confirmations wait with their own.
function changeEdition({ target }) {
  const { job, project } = state;
  const { [target.value]: earlier, ...waiting } = job.setAside ?? {};
  if (project.confirmed) {
    waiting[project.edition] = project.confirmed;
    tell(`Your confirmations are for ${state.offer.titles[project.edition]}. They are set aside, and come back with that edition.`);
  }
  Object.assign(project, { edition: target.value, confirmed: earlier });
  job.setAside = waiting;
  changed(true);
}

function onKey(event) {
  const key = event.key.toLowerCase();
  if (!state.job || !(event.ctrlKey || event.metaKey) || event.altKey || event.target.type === "search") return;
  const action = { z: event.shiftKey ? "redo" : "undo", y: "redo", s: "save" }[key];
  if (!action) return;
  event.preventDefault();
  byId(action).click();
}

export function drawToolbar() {
  document.body.classList.toggle("no-job", !state.job);
  document.title = state.job ? `${jobTitle()} · clausegraph` : "clausegraph";
  if (!state.job) return;
  fill(byId("job-name"), jobTitle());
  fill(byId("kept"), isSaved() ? "Saved to a file" : "Kept in this browser");
  byId("undo").disabled = !state.history.past.length;
  byId("redo").disabled = !state.history.future.length;
  const current = String(state.project.edition ?? "");
  const names = [...new Set([...state.offer.editions, ...state.offer.others, current])];
  const picker = byId("edition");
  if ([...picker.options].map((option) => option.value).join() !== names.join()) fill(picker, names.map((value) => el("option", { value }, state.offer.titles[value] ?? value)));
  picker.value = current;
}

export function setUpToolbar() {
  byId("new").disabled = byId("open").disabled = false;
  byId("new").onclick = reporting(newJob);
  byId("open").onclick = reporting(() => openFiles());
  byId("save").onclick = reporting(save);
  byId("undo").onclick = reporting(() => travel("undo"));
  byId("redo").onclick = reporting(() => travel("redo"));
  byId("edition").onchange = changeEdition;
  document.addEventListener("keydown", onKey);
  const menu = byId("reports");
  const close = () => (menu.open = false);
  menu.querySelector("summary").addEventListener("click", () => fill(byId("report-list"), reportButtons(close)));
  menu.addEventListener("keydown", (event) => event.key === "Escape" && close());
  document.addEventListener("click", (event) => menu.contains(event.target) || close());
}
