// Keeps the page in step with the address and the job.

import { isSettled, loadForm, schedule } from "./asking.js";
import { bookPage } from "./book.js";
import { comparePage } from "./compare.js";
import { byId, el, fill, notify, onDrop, reporting, unfolded } from "./dom.js";
import { takeExport } from "./export.js";
import { annotatePickers } from "./fields.js";
import { arrive, homeOf, pathOf, showProblem } from "./finding.js";
import { keepingFocus, whenReleased } from "./focus.js";
import { checkRecord, jobsPage } from "./jobs.js";
import { openFiles } from "./opening.js";
import { answerLine, resultsPage } from "./results.js";
import { addressed, addressOf, visit } from "./routes.js";
import { get } from "./server.js";
import { events, openJob, state } from "./state.js";
import { ask, stepPage } from "./steps.js";
import { adoptEarlierProject, loadJob } from "./storage.js";
import { drawToolbar, setUpToolbar } from "./toolbar.js";

const TYPING_PAUSE_MS = 150;
const VIEWS = [
  { id: "results", title: "Results", draw: resultsPage },
  { id: "compare", title: "Compare editions", draw: comparePage },
  { id: "rules", title: "Rule book", draw: bookPage },
];

function drawTabs() {
  const path = state.problem && pathOf(state.problem);
  const troubled = path && homeOf(path).step;
  const tab = (page, number) => el("a", { href: addressOf(page.id), "aria-current": page.id === state.page && "page", class: page === troubled && "troubled", "data-focus": page.id },
    number && el("span", { class: "count", "aria-hidden": "true" }, number), page.title);
  keepingFocus(byId("pages"), () => fill(byId("pages"), state.form.steps.map((step, index) => tab(step, index + 1)), el("span", { class: "spacer" }), VIEWS.map((view) => tab(view))));
}

function drawPage() {
  drawToolbar();
  if (!state.job) return fill(byId("page"), jobsPage());
  const view = VIEWS.find((each) => each.id === state.page);
  const step = state.form.steps.find((each) => each.id === state.page) ?? state.form.steps[0];
  state.page = (view ?? step).id;
  const { scrollTop } = byId("page");
  keepingFocus(byId("page"), () => fill(byId("page"), view ? view.draw() : stepPage(step)));
  byId("page").scrollTop = scrollTop;
  drawTabs();
  annotatePickers();
  showProblem();
  arrive();
}

async function follow() {
  const { id, page } = addressed();
  document.body.setAttribute("aria-busy", "true");
  if (id !== state.job?.id) {
    const job = id && loadJob(id);
    state.job = state.plan = state.comparison = state.trial = state.studySize = null;
    unfolded.clear();
    notify(id && !job ? "That job is not in this browser. Open its file, or choose another." : "");
    if (job) {
      fill(byId("page"));
      await openJob(job);
      await loadForm();
      if (addressed().id !== id) return;
    }
  }
  state.page = page;
  byId("page").scrollTop = 0;
  drawPage();
  if (!state.job) return document.body.setAttribute("aria-busy", "false");
  fill(byId("answer"), answerLine());
  schedule(0);
}

// A workbook goes to the open job, a report is checked, and anything else is opened.
async function takeDropped(files) {
  const exporting = state.job && state.form.steps.find((step) => step.groups.some((group) => group.show.includes("export")));
  if (files.length === 1 && /\.xls[xm]?$/i.test(files[0].name) && exporting) {
    await takeExport(files[0]);
    ask(exporting.groups.find((group) => group.show.includes("export")));
    return visit(exporting.id);
  }
  if (!/\.(pdf|html)$/i.test(files[0].name)) return openFiles(files);
  location.hash = "";
  await follow();
  return checkRecord(files[0]);
}

function listen() {
  events.addEventListener("change", async ({ detail }) => {
    schedule(detail.redraw ? 0 : TYPING_PAUSE_MS);
    drawToolbar();
    if (!detail.redraw) return;
    // Once the project is replaced, the old controls must not take another key.
    if (!detail.isReplaced) await whenReleased();
    drawPage();
    schedule(0);
  });
  events.addEventListener("redraw", ({ detail }) => {
    drawPage();
    if (detail.ask) schedule(0);
  });
  events.addEventListener("drawn", () => {
    if (!state.job) return;
    keepingFocus(byId("answer"), () => fill(byId("answer"), answerLine()));
    drawTabs();
    showProblem();
    document.body.setAttribute("aria-busy", String(!isSettled()));
  });
  events.addEventListener("saved", drawToolbar);
  events.addEventListener("jobs", () => state.job || drawPage());
  window.addEventListener("hashchange", () => follow().catch((problem) => notify(problem.message)));
  onDrop(document.body, reporting(takeDropped));
}

async function start() {
  const [offer, examples] = await Promise.all([get("editions"), get("examples"), adoptEarlierProject()]);
  state.offer = { ...offer, examples };
  setUpToolbar();
  listen();
  await follow();
}

start().catch((problem) => notify(problem.message));
