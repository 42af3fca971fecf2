// The open job. Its project is the same mapping as a project file, edited in place, so keys that no field shows survive.

import { notify, tell } from "./dom.js";
import { History } from "./history.js";
import { encoded, jobIdOf, loadJob, loadUploads, storeJob, storeUpload, uploadAt } from "./storage.js";

const TABLE_FILE = /\.(csv|tsv|txt|xlsx|xlsm|xls|json)$/i;
// The parts of a job that undo covers.
const UNDONE = ["project", "files", "proposal", "study", "setAside", "needsReview"];

export const state = {
  job: null, history: null, offer: null, form: null, page: "",
  // From the server: the results or why there are none, the rows of tables, and what the site calls for.
  view: null, problem: null, tables: {}, sites: {}, choices: {},
  get project() {
    return this.job.project;
  },
};
export const events = new EventTarget();
export const announce = (name, detail = {}) => events.dispatchEvent(new CustomEvent(name, { detail }));

const histories = new Map();
const snapshotOf = (job) => JSON.stringify(Object.fromEntries(UNDONE.map((part) => [part, job[part]])));

export async function openJob(job) {
  await loadUploads(Object.values(job.files));
  if (!histories.has(job.id)) histories.set(job.id, new History(snapshotOf(job)));
  Object.assign(state, { job, history: histories.get(job.id), view: null, problem: null, tables: {}, sites: {}, choices: {} });
  state.history.record(snapshotOf(job));
}

export function keep() {
  try {
    storeJob(state.job);
  } catch {
    notify("The browser has no room to keep this job. Save it now, then delete some old jobs.");
  }
}

let pending = null;
let typingIn = null;

document.addEventListener("input", ({ target }) => {
  typingIn = target.matches("input[type=text], textarea") ? target.dataset.focus ?? null : null;
  setTimeout(() => (typingIn = null));
}, true);

// All that one action writes is one edit.
export function changed(redraw = false) {
  if (pending) return void (pending.redraw ||= redraw);
  pending = { redraw };
  queueMicrotask(() => {
    const detail = pending;
    pending = null;
    if (state.history.record(snapshotOf(state.job), typingIn)) state.job.edited = Date.now();
    keep();
    announce("change", detail);
  });
}

export async function travel(direction) {
  if (!state.history[direction]()) return;
  const restored = JSON.parse(state.history.present);
  for (const part of UNDONE) state.job[part] = restored[part];
  state.job.edited = Date.now();
  keep();
  announce("change", { redraw: true, isReplaced: true });
}

window.addEventListener("storage", async ({ key }) => {
  const id = jobIdOf(key);
  if (id && id !== state.job?.id) return announce("jobs");
  if (!id) return;
  const theirs = loadJob(id);
  if (!theirs) return notify("This job was deleted in another tab. Save it, or edit it here, to keep it.");
  state.job = theirs;
  const isEdit = state.history.record(snapshotOf(theirs), "another tab");
  await loadUploads(Object.values(theirs.files));
  if (isEdit) tell("This job was edited in another tab, and now shows that edit. Undo takes it back.");
  announce("change", { redraw: true, isReplaced: true });
});

export function isReference(value) {
  return typeof value === "string" ? TABLE_FILE.test(value.trim()) : typeof value?.file === "string";
}

export const isMapping = (value) => Boolean(value) && typeof value === "object" && !isReference(value);
export const lastName = (path) => path.split(/[\\/]/).pop();
export const overlays = () => [state.project.overlays ?? []].flat();
export const ruleSetQuery = () => [["edition", state.project.edition], ...overlays().map((name) => ["overlay", name])];

export function read(path) {
  return path.reduce((holder, key) => (holder && typeof holder === "object" && Object.hasOwn(holder, key) ? holder[key] : undefined), state.project);
}

// Writing `undefined` removes the key, and up to `prune` of its parents that it leaves empty.
export function write(path, value, prune = 0) {
  if (value === undefined) {
    for (let depth = path.length; depth > 0 && depth >= path.length - prune; depth--) {
      const holder = read(path.slice(0, depth - 1));
      const held = holder?.[path[depth - 1]];
      if (depth < path.length && held && Object.keys(held).length) break;
      if (holder && typeof holder === "object") delete holder[path[depth - 1]];
    }
  } else {
    const holder = path.slice(0, -1).reduce((parent, key) => {
      if (!Object.hasOwn(parent, key) || !parent[key] || typeof parent[key] !== "object") parent[key] = {};
      return parent[key];
    }, state.project);
    holder[path.at(-1)] = value;
  }
  changed();
}

// A plain number is kept as one. Anything else, such as "12 ft" or "1,250", is left for the server to read or refuse.
export function typed(text) {
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(trimmed) ? Number(trimmed) : trimmed;
}

// The uploads that the project names. A logo may be named by the office's own file.
export function namedFiles() {
  const text = JSON.stringify(state.project);
  const isLogo = (name) => typeof state.project.office === "string" && /\.(png|jpe?g)$/i.test(name);
  return Object.keys(state.job.files).filter((name) => isLogo(name) || text.includes(JSON.stringify(name).slice(1, -1)));
}

export function request(more = {}) {
  const files = Object.fromEntries(namedFiles().map((name) => [name, uploadAt(state.job.files[name]) ?? ""]));
  return { project: state.project, files, ...more };
}

export async function keepContent(name, content) {
  state.job.files[name] = await storeUpload(state.job.id, content);
}

export async function keepFiles(files) {
  for (const file of files) await keepContent(file.name, await encoded(file));
}

export function jobTitle(job = state.job) {
  return String(job.project.title ?? "").trim() || job.name.replace(/\.[^.]*$/, "") || "Untitled job";
}

// A name that Windows accepts.
export function fileStem(title = [state.project.job_number, jobTitle()].filter(Boolean).join(" ")) {
  const stem = title.replace(/[<>:"/\\|?*\u0000-\u001f]+/g, " ").replace(/\s+/g, " ").slice(0, 100).replace(/^[. ]+|[. ]+$/g, "");
  return /^(con|prn|aux|nul|com\d|lpt\d|)(\.|$)/i.test(stem) ? `Job ${stem}`.trim() : stem;
}

export const isSaved = (job = state.job) => job.savedAs === JSON.stringify(job.project);
