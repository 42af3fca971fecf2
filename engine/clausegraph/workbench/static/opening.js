// Starting, opening and saving jobs. Each of the first two makes a new job, and never touches another.

import { button, chooseFiles, download, reporting, tell } from "./dom.js";
import { usualOffice } from "./office.js";
import { visit } from "./routes.js";
import { get, post, postForFile } from "./server.js";
import { announce, fileStem, keep, namedFiles, request, state } from "./state.js";
import { createJob, encoded } from "./storage.js";
import { TABLE_FILES } from "./uploads.js";

export async function newJob() {
  const edition = state.offer.usual;
  const form = await get("form", { edition });
  const project = { format: 1, edition };
  for (const group of form.steps.flatMap((step) => step.groups)) {
    const scope = form.scopes.find((each) => each.key === group.lists);
    if (scope?.ordered) project[scope.key] = [{ name: `${scope.name[0].toUpperCase()}1` }];
    else if (group.names.length) project[scope.key] = { [group.names[0]]: {} };
  }
  const { office, files } = usualOffice() ?? {};
  visit("", await createJob({ ...project, office }, files));
}

export async function openExample(name) {
  const { project, files, source } = await get(`examples/${name}`);
  visit("", await createJob(project, files, { source }));
}

export async function openFiles(chosen) {
  const picked = chosen ?? (await chooseFiles(`.yaml,.yml,.zip,.png,.jpg,.jpeg,${TABLE_FILES}`, true));
  if (!picked.length) return;
  const uploads = Object.fromEntries(await Promise.all(picked.map(async (file) => [file.name, await encoded(file)])));
  const { name, project, source, files } = await post("job", { files: uploads });
  visit("", await createJob(project, files, { name, source, savedAs: JSON.stringify(project) }));
}

const saveRequest = (more) => request({ source: state.job.source, ...more });

export async function save() {
  const savedAs = JSON.stringify(state.project);
  const stem = fileStem();
  download(await postForFile("save", saveRequest({ files: {} })), `${stem}.yaml`);
  state.job.savedAs = savedAs;
  keep();
  announce("saved");
  const withFiles = reporting(async () => download(await postForFile("save", saveRequest({ zipped_as: `${stem}.yaml` })), `${stem}.zip`));
  if (namedFiles().length) tell(`The job uses ${namedFiles().join(", ")}. Keep ${namedFiles().length > 1 ? "those" : "that"} beside it.`, button("Save all in one zip", withFiles));
}
