// Keeps the form and the chosen view in step with the project.

import { changesView, rulesView } from "./browse.js";
import { button, byId, el, fill, notify } from "./dom.js";
import { annotatePickers } from "./fields.js";
import { blankProject, drawForm } from "./form.js";
import { clearProblem, showProblem } from "./problems.js";
import { comparisonView, resultsView } from "./results.js";
import { get, post } from "./server.js";
import { changed, events, request, restore, ruleSetQuery, state } from "./state.js";
import { drawReports, setUpToolbar } from "./toolbar.js";

const TYPING_PAUSE_MS = 150;
const BROWSERS = { rules: rulesView, changes: changesView };
const LAST_STEP = "Click any result to see its clause and formula, and download a PDF under Reports.";
const tabs = [...document.querySelectorAll("[role=tab]")];
let tab = "results";
let latest = 0;
let timer;
let needsRedraw = true;
let formQuery = "";

async function redraw() {
  const query = JSON.stringify(ruleSetQuery());
  if (query !== formQuery) {
    // With an unusable edition or overlay, the form must still be there to mend it.
    const form = await get("form", ruleSetQuery()).catch(() => null);
    state.form = form ?? state.form ?? (await get("form", { edition: state.offer.editions.at(-1) }));
    formQuery = form ? query : "";
  }
  const names = [...new Set([...state.offer.editions, state.project.edition ?? ""])];
  fill(byId("edition"), names.map((value) => el("option", { value, selected: value === (state.project.edition ?? "") }, state.offer.titles[value] ?? value)));
  drawReports();
  await drawForm();
}

function show(content, headline) {
  if (content) fill(byId("view"), content);
  fill(byId("ticker"), headline);
  byId("view").setAttribute("aria-busy", "false");
}

function showWelcome() {
  clearProblem();
  const content = el("section", { class: "card waiting" }, el("h2", {}, "No results yet"),
    el("ol", {}, [...state.form.words.first_steps, LAST_STEP].map((line) => el("li", {}, line))), el("p", {}, "Or open a project file, together with any tables that it names."));
  show(tab in BROWSERS ? null : content, "No results yet");
}

function showRefusal(problem) {
  if (state.isBlank) return showWelcome();
  const input = showProblem(problem);
  const content = el("section", { class: "card waiting" }, el("h2", {}, "No results yet"),
    el("p", {}, problem.file ? problem.message : `${problem.reason} ${problem.fix}`), input && button("Go to the field", () => input.focus()));
  show(tab in BROWSERS ? null : content, "No results yet");
}

async function refresh() {
  const ticket = latest;
  const isCurrent = () => ticket === latest;
  if (needsRedraw) {
    needsRedraw = false;
    await redraw();
    if (tab in BROWSERS) fill(byId("view"), await BROWSERS[tab]().catch((problem) => el("p", { class: "problem" }, problem.message)));
  }
  try {
    const view = await post("calculate", request());
    // The server is back, so the form that it could not send is due.
    if (!formQuery) await redraw();
    const content = tab === "results" ? resultsView(view) : tab === "compare" && comparisonView(await post("compare", request()));
    if (!isCurrent()) return;
    clearProblem();
    const leads = view.blocks.filter((block) => block.headline).map((block) => `${block.title}: ${block.headline.text}`);
    show(content, [...leads, view.failed ? "a check fails" : "no check fails"].join(" · "));
  } catch (problem) {
    if (isCurrent()) showRefusal(problem);
  }
  const options = await post("choices", request()).catch(() => ({}));
  if (isCurrent()) annotatePickers(options);
}

// What is on screen is marked stale at once, and a late reply to an older input is dropped.
function schedule(pause) {
  latest++;
  if (!(tab in BROWSERS)) byId("view").setAttribute("aria-busy", "true");
  fill(byId("ticker"), "Calculating…");
  clearTimeout(timer);
  timer = setTimeout(refresh, pause);
}

async function selectTab(chosen) {
  const name = (tab = chosen.id.replace("tab-", ""));
  for (const each of tabs) {
    each.setAttribute("aria-selected", each === chosen);
    each.tabIndex = each === chosen ? 0 : -1;
  }
  byId("view").setAttribute("aria-labelledby", chosen.id);
  if (!(name in BROWSERS)) return schedule(0);
  fill(byId("view"), el("p", { class: "quiet" }, "Loading…"));
  const content = await BROWSERS[name]().catch((problem) => el("p", { class: "problem" }, problem.message));
  if (tab === name) fill(byId("view"), content);
}

function setUpTabs() {
  tabs.forEach((each, index) => {
    each.onclick = () => selectTab(each);
    each.onkeydown = ({ key }) => {
      const next = tabs.at((index + { ArrowRight: 1, ArrowLeft: -1 }[key]) % tabs.length);
      if (!key.match(/^Arrow(Right|Left)$/)) return;
      next.focus();
      selectTab(next);
    };
  });
}

async function start() {
  [state.offer] = await Promise.all([get("editions"), restore()]);
  byId("disclaimer").textContent = state.offer.disclaimer;
  if (!state.project) {
    state.project = { edition: state.offer.editions.at(-1) };
    state.form = await get("form", ruleSetQuery());
    blankProject();
    state.isBlank = true;
  }
  events.addEventListener("change", ({ detail }) => {
    needsRedraw ||= detail.redraw;
    schedule(detail.redraw ? 0 : TYPING_PAUSE_MS);
  });
  byId("edition").onchange = ({ target }) => {
    state.project.edition = target.value;
    changed(true, state.isBlank);
  };
  byId("form").onsubmit = (event) => event.preventDefault();
  setUpToolbar();
  setUpTabs();
  selectTab(tabs[0]);
}

start().catch((problem) => notify(problem.message));
