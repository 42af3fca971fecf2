// Asks the server for all that the page shows. A late reply to an older edit is dropped.

import { loadBook } from "./book.js";
import { compared } from "./compare.js";
import { byId } from "./dom.js";
import { tablesIn } from "./entries.js";
import { annotatePickers } from "./fields.js";
import { planRequest } from "./plan.js";
import { hasProposal, proposalRequest } from "./proposal.js";
import { get, post } from "./server.js";
import { editionsShown } from "./site.js";
import { announce, request, ruleSetQuery, state } from "./state.js";
import { studySettings } from "./study.js";

const RETRY_MS = 2000;
let latest = 0;
let answered = 0;
let timer;
let formQuery = "";
let tablesQuery = "";

// Gives whether the form is new. With an unusable edition or overlay, a form must still be there to mend it.
export async function loadForm() {
  const query = JSON.stringify(ruleSetQuery());
  if (query === formQuery) return false;
  const form = await get("form", ruleSetQuery()).catch(() => null);
  const isNew = Boolean(form) || !state.form;
  state.form = form ?? state.form ?? (await get("form", { edition: state.offer.usual }));
  formQuery = form ? query : "";
  return isNew;
}

// Gives whether any rows changed.
async function loadTables() {
  const named = state.form.scopes.map(tablesIn);
  const query = JSON.stringify([state.job.id, named, state.project.base, state.job.files, formQuery]);
  if (query === tablesQuery && Object.keys(state.tables).length) return false;
  const before = JSON.stringify(state.tables);
  const { job } = state;
  const tables = named.flat().length ? await post("tables", request()).catch(() => ({})) : {};
  if (job.id !== state.job?.id) return false;
  [state.tables, tablesQuery] = [tables, query];
  return JSON.stringify(tables) !== before;
}

const orError = (promise) => promise.catch((error) => ({ error }));

function extras() {
  const wanted = {};
  if (document.querySelector("[data-path=hazard]") || state.page === "compare") {
    wanted.sites = post("site", request({ editions: [...editionsShown(), ...compared().against, ...(state.comparison?.compared ?? [])] })).catch(() => state.sites);
  }
  if (byId("plan")) wanted.plan = post("plan", request(planRequest)).catch(() => state.plan && { ...state.plan, elements: state.plan.elements.map((each) => ({ ...each, force: null })) });
  if (state.page === "compare") wanted.comparison = post("compare", request(compared())).catch(() => null);
  if (state.page === "rules" && hasProposal()) {
    wanted.trial = orError(post("proposal", proposalRequest()));
    wanted.studySize = state.form.study && post("studies/size", proposalRequest({ study: studySettings() })).catch((error) => (error.file ? null : { error }));
  }
  return wanted;
}

async function ask() {
  const ticket = latest;
  const isCurrent = () => ticket === latest && state.job;
  if (!isCurrent()) return;
  const isFormNew = await loadForm().catch(() => false);
  if (!state.job) return;
  if ((await loadTables()) || isFormNew) announce("redraw");
  if (state.page === "rules" && !document.querySelector(".with-panel")) await loadBook().then(() => announce("redraw"), () => {});
  if (!isCurrent()) return;
  const wanted = { outcome: orError(post("calculate", request())), ...extras() };
  const answers = await Promise.all(Object.entries(wanted).map(async ([name, promise]) => [name, await promise]));
  if (!isCurrent()) return;
  const { outcome, ...others } = Object.fromEntries(answers);
  Object.assign(state, others, { view: outcome.error ? null : outcome, problem: outcome.error ?? null });
  answered = ticket;
  announce("answer");
  if (outcome.error?.isStopped) timer = setTimeout(ask, RETRY_MS);
  if (!document.querySelector("select[data-picker]")) return;
  const choices = await post("choices", request()).catch(() => ({}));
  if (!isCurrent()) return;
  state.choices = choices;
  annotatePickers();
}

// What is on screen is marked stale at once.
export function schedule(pause) {
  latest++;
  document.body.setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(ask, pause);
}

export const isSettled = () => answered === latest;
