// New, open, save and reports.

import { button, byId, chooseFiles, download, fill, notify } from "./dom.js";
import { blankProject } from "./form.js";
import { post, postForFile } from "./server.js";
import { changed, encoded, keepFiles, request, state } from "./state.js";

const REPORTS = [
  ["Calculation package, PDF", { format: "pdf" }, ".pdf"],
  ["One-page worksheet, PDF", { format: "pdf", brief: true }, " brief.pdf"],
  ["Word", { format: "docx" }, ".docx"],
  ["Web page", { format: "html" }, ".html"],
  ["Markdown", { format: "md" }, ".md"],
  ["Result tables, Excel", { format: "xlsx" }, " results.xlsx"],
  ["Text summary", { format: "txt" }, ".txt"],
  ["Record for replay, JSON", { format: "json" }, " record.json"],
  ["Spectrum for ETABS or SAP2000", { format: "spectrum" }, " spectrum.txt"],
  ["Comparison of editions", { format: "comparison" }, " comparison.html"],
];

const stem = () => state.name.replace(/\.[^.]*$/, "");
const reporting = (work) => async () => {
  notify("");
  await work().catch((problem) => notify(problem.message));
};

async function open() {
  const files = await chooseFiles(".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx,.xlsm,.png,.jpg,.jpeg", true);
  const documents = files.filter((file) => /\.ya?ml$/i.test(file.name));
  const texts = await Promise.all(documents.map((file) => file.text()));
  // An office file may be chosen with the project that names it.
  const chosen = documents.find((_, index) => /^edition\s*:/im.test(texts[index])) ?? documents[0] ?? files.find((file) => /\.json$/i.test(file.name));
  if (!chosen) return files.length && notify("Choose a .yaml or .json project file, together with any tables that it names.");
  const isUnsaved = !state.isBlank && state.savedAs !== JSON.stringify(state.project);
  if (isUnsaved && !confirm("Replace this project? Its changes have not been saved.")) return;
  const project = await post("open", { name: chosen.name, content: await encoded(chosen) });
  // Another project's table of the same name must not stand in for this one's.
  await keepFiles(files.filter((file) => file !== chosen), {});
  Object.assign(state, { project, name: chosen.name, savedAs: JSON.stringify(project) });
  changed(true);
}

async function save() {
  download(await postForFile("save", { project: state.project }), `${stem()}.yaml`);
  state.savedAs = JSON.stringify(state.project);
}

async function startAfresh() {
  if (!confirm("Clear the form? Save first if you want to keep this project.")) return;
  await keepFiles([], {});
  blankProject();
  state.name = "project.yaml";
  changed(true, true);
}

export function setUpToolbar() {
  byId("new").onclick = reporting(startAfresh);
  byId("open").onclick = reporting(open);
  byId("save").onclick = reporting(save);
  const menu = byId("reports");
  menu.addEventListener("keydown", (event) => event.key === "Escape" && (menu.open = false));
  document.addEventListener("click", (event) => menu.contains(event.target) || (menu.open = false));
}

export function drawReports() {
  const menu = byId("reports");
  const offered = REPORTS.filter(([, { format }]) => format !== "spectrum" || state.form.has_spectrum);
  fill(byId("report-list"), offered.map(([label, options, ending]) => button(label, reporting(async () => {
    menu.open = false;
    menu.querySelector("summary").focus();
    download(await postForFile("report", request(options)), stem() + ending);
  }))));
}
