// The first page: the jobs in this browser, the examples, and checking a record.

import { button, byId, card, chooseFiles, el, fill, hint, onDrop, reporting, row } from "./dom.js";
import { newJob, openFiles, openExample } from "./opening.js";
import { addressOf } from "./routes.js";
import { post } from "./server.js";
import { announce, isSaved, jobTitle, state } from "./state.js";
import { createJob, deleteJob, encoded, loadUploads, storedJobs, uploadAt } from "./storage.js";

const WHEN = new Intl.DateTimeFormat("en-CA", { dateStyle: "medium", timeStyle: "short" });

async function copy(job) {
  await loadUploads(Object.values(job.files));
  const files = Object.fromEntries(Object.entries(job.files).map(([name, key]) => [name, uploadAt(key) ?? ""]));
  const { asked, source, proposal, study, setAside, needsReview, export: exported } = job;
  await createJob({ ...job.project, title: `${jobTitle(job)} (copy)` }, files, { asked, source, proposal, study, setAside, needsReview, export: exported });
  announce("jobs");
}

async function remove(job) {
  const warning = isSaved(job) ? "The file that you saved stays where it is." : "Its changes have not been saved to a file, and cannot be brought back.";
  if (!confirm(`Delete “${jobTitle(job)}” from this browser? ${warning}`)) return;
  await deleteJob(job.id);
  announce("jobs");
}

function jobRow(job) {
  const title = jobTitle(job);
  return el("tr", {}, el("th", { scope: "row" }, el("a", { href: addressOf("", job) }, title)), el("td", {}, String(job.project.job_number ?? "")),
    el("td", {}, state.offer.titles[job.project.edition] ?? String(job.project.edition ?? "")), el("td", {}, WHEN.format(job.edited)),
    el("td", { class: "quiet" }, isSaved(job) ? "Saved to a file" : "Only in this browser", job.name && `; opened from ${job.name}`),
    el("td", { class: "actions" }, button("Copy", reporting(() => copy(job)), { class: "link", "aria-label": `Copy ${title}` }),
      button("Delete", reporting(() => remove(job)), { class: "link", "aria-label": `Delete ${title}` })));
}

export async function checkRecord(file) {
  fill(byId("checked"), hint(`Checking ${file.name}…`));
  const found = await post("verify", { name: file.name, content: await encoded(file) }).catch((problem) => ({ problem }));
  fill(byId("checked"), found.problem ? el("p", { class: "caution failed" }, found.problem.message) : [
    el("p", { class: found.matches ? "caution passed" : "caution failed" }, `${file.name}: ${found.verdict}`), el("pre", {}, found.text),
    hint("The record inside the report was checked, and not its pages. Hold the figures above against page 1."),
  ]);
  byId("checked").scrollIntoView({ block: "nearest" });
}

export function jobsPage() {
  const jobs = storedJobs();
  const check = ([file]) => file && checkRecord(file);
  return [
    card("Your jobs", row(button("Start a new job", reporting(newJob), { class: "primary" }), button("Open a saved job…", reporting(() => openFiles())),
      el("span", { class: "hint" }, "Jobs are kept in this browser as you type. Save one to a file to keep it with the project, or to share it.")),
    jobs.length > 0 && el("div", { class: "scroll tall" }, el("table", {}, el("thead", {}, el("tr", {}, ["Job", "Number", "Edition", "Last edited", "Kept", ""].map((text) => el("th", { scope: "col" }, text)))), el("tbody", {}, jobs.map(jobRow))))),
    state.offer.examples.length > 0 && card("Start from an example", el("div", { class: "examples" }, state.offer.examples.map(({ name, title, about }) =>
      button([el("strong", {}, title), el("span", { class: "quiet" }, about)], reporting(() => openExample(name)))))),
    card("Check a calculation", onDrop(el("div", { class: "drop" }, "Drop a PDF, web page or record that clausegraph wrote, or ",
      button("choose it…", async () => check(await chooseFiles(".pdf,.html,.json")), { class: "link" }), " It is worked again from its own inputs, and under today's rules."), check), el("div", { id: "checked", role: "status" })),
    hint(state.offer.disclaimer),
  ];
}
