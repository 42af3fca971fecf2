// The address names the job and the page, so each tab keeps to its own job, and Back works.

import { state } from "./state.js";

export const addressOf = (page, job = state.job) => `#${job.id}/${encodeURIComponent(page)}`;

export function addressed() {
  const [id = "", page = ""] = location.hash.slice(1).split("/");
  return { id, page: decodeURIComponent(page) };
}

export function visit(page, job = state.job) {
  location.hash = addressOf(page, job);
}
