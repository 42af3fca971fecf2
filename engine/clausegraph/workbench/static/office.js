// The letterhead. It is part of the job, and can be copied to each new one.

import { button, chooseFiles, el, hint, reporting, row, tell } from "./dom.js";
import { fields, labelled, textInput } from "./fields.js";
import { changed, keepFiles, lastName, state, write } from "./state.js";
import { recall, remember, uploadAt } from "./storage.js";

const USUAL = "clausegraph.office";
export const usualOffice = () => recall(USUAL);

const chooseInto = (accept, assign) => reporting(async () => {
  const files = await chooseFiles(accept, accept.includes("yaml"));
  if (!files.length) return;
  await keepFiles(files);
  assign(files.map((file) => file.name));
  changed(true);
});

function keepAsUsual() {
  const { office } = state.project;
  const names = typeof office === "string" ? [office, ...Object.keys(state.job.files).filter((name) => /\.(png|jpe?g)$/i.test(name))] : [office.logo ?? []].flat();
  remember(USUAL, { office, files: Object.fromEntries(names.map(lastName).map((name) => [name, uploadAt(state.job.files[name]) ?? ""])) });
  tell("New jobs in this browser will start with this letterhead.");
}

export function officePart() {
  const { office } = state.project;
  const remove = (path, label) => button("Remove", () => { write(path, undefined, 1); changed(true); }, { "aria-label": label });
  const asUsual = button("Use it on new jobs", reporting(() => (state.project.office ? keepAsUsual() : tell("Give the office's name first."))));
  if (typeof office === "string") {
    const upload = button("Upload it with its logo…", chooseInto(".yaml,.yml,.png,.jpg,.jpeg", () => {}));
    return el("div", { class: "file row", "data-path": "office" }, el("span", { class: "grow" }, "From ", el("strong", {}, lastName(office))), upload, asUsual, remove(["office"], "Remove the office"));
  }
  const lines = (text) => text.split("\n").filter((line) => line.trim());
  const address = el("textarea", { rows: 2, "data-focus": "address", oninput: () => write(["office", "address"], lines(address.value).length ? lines(address.value) : undefined, 1) },
    [office?.address ?? []].flat().join("\n"));
  const logo = office?.logo && uploadAt(state.job.files[lastName(String(office.logo))]);
  return el("div", { "data-path": "office" }, fields(textInput("Name of the office", ["office", "name"], true), labelled("Address", address, "office.address", "", true)),
    el("div", { class: "row", "data-path": "office.logo" }, logo && el("img", { class: "logo", alt: "The logo", src: `data:image/png;base64,${logo}` }),
      button(office?.logo ? "Replace the logo…" : "Add a logo…", chooseInto(".png,.jpg,.jpeg", ([name]) => write(["office", "logo"], name))),
      office?.logo && remove(["office", "logo"], "Remove the logo"), asUsual, hint("A logo is a PNG or JPEG picture.")));
}
