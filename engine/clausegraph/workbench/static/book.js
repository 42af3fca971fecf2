// The rule book of the job's edition, beside the change that is being tried.

import { button, download, el, fill, fold, paragraphs, reporting, row, separated, spaced, tell } from "./dom.js";
import { labelled } from "./fields.js";
import { editorOf, formulas, proposalPanel } from "./proposal.js";
import { get, getFile } from "./server.js";
import { fileStem, ruleSetQuery, state } from "./state.js";

const MOST_SHOWN = 80;
const finder = { words: "", chapter: null, onlyChanged: false, name: "" };
const books = new Map();

// A clause number finds what lies under it: 4.1.8.1 does not find 4.1.8.11.
function holds(text, word) {
  return /^\d+\.\d/.test(word) ? text.split(word).slice(1).some((rest) => !/^\d/.test(rest)) : text.includes(word);
}

function found(book) {
  const all = book.chapters.flatMap((chapter) => chapter.entries);
  if (finder.name) return all.filter((entry) => entry.name === finder.name);
  const words = finder.words.toLowerCase().split(/\s+/).filter(Boolean);
  const within = words.length || finder.onlyChanged ? all : book.chapters[finder.chapter].entries;
  const matching = within.filter((entry) => (entry.is_changed || !finder.onlyChanged) && words.every((word) => holds(`${entry.clause} ${entry.name} ${entry.title}`.toLowerCase(), word)));
  const isNamed = (entry) => entry.name === finder.words.trim();
  return [...matching.filter(isNamed), ...matching.filter((entry) => !isNamed(entry))];
}

function entryCard(entry) {
  const users = () => el("p", { class: "quiet" }, separated(entry.used_by.map((name) => el("a", { href: `#rule-${name}` }, name))));
  return el("article", { class: "rule", "aria-label": entry.name },
    el("div", { class: "clause" }, entry.clause),
    el("div", {}, el("h3", {}, entry.title, " ", el("code", {}, entry.heading)), formulas(entry.statements),
      entry.facts.map(([label, text]) => el("p", {}, el("span", { class: "quiet" }, `${label}: `), text)),
      el("p", { class: "quiet" }, [entry.about, ...entry.grades.map(spaced), entry.written_at.replace(/\.yaml/, "")].join(" · ")),
      entry.changes.length > 0 && fold(entry.changes[0], () => [paragraphs(entry.changes.slice(1), "quiet"), formulas(entry.formerly)], null, { class: "change" }),
      entry.used_by.length > 0 && fold(`Used by ${entry.used_by.length}`, users, null, { class: "quiet" }),
      editorOf(entry)));
}

function bookPart(book) {
  const list = el("div");
  const search = el("input", { type: "search", value: finder.words, "data-focus": "book search", oninput: () => look({ words: search.value }) });
  const chapters = el("select", { "data-focus": "book chapter", onchange: () => look({ chapter: chapters.selectedIndex, words: (search.value = "") }) },
    book.chapters.map((chapter) => el("option", {}, `${chapter.number} ${chapter.title}`)));
  const only = el("input", { type: "checkbox", checked: finder.onlyChanged, "data-focus": "book changed", onchange: () => look({ onlyChanged: only.checked }) });
  const headline = book.chapters.findIndex((chapter) => chapter.entries.some((entry) => entry.name === state.form.headline));
  finder.chapter = chapters.selectedIndex = finder.chapter < book.chapters.length && finder.chapter !== null ? finder.chapter : Math.max(headline, 0);
  function look(changes, most = MOST_SHOWN) {
    Object.assign(finder, { name: "" }, changes);
    const entries = found(book);
    fill(list, finder.name && button("Back to the list", () => look({}), { class: "link" }), entries.slice(0, most).map(entryCard),
      !entries.length && el("p", { class: "quiet" }, "No rule has those words."),
      entries.length > most && row(button(`Show all ${entries.length}`, () => look({}, Infinity))));
  }
  list.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#rule-']");
    if (!link) return;
    event.preventDefault();
    look({ name: link.getAttribute("href").slice("#rule-".length) });
    search.scrollIntoView({ block: "center" });
  });
  look({ name: finder.name });
  const save = (format) => reporting(async () => {
    tell("Writing the rule book…");
    download(await getFile("book", [...ruleSetQuery(), ["format", format]]), `${fileStem(`${book.title} rule book`)}.${format}`);
    tell("");
  });
  return el("section", { class: "card" }, el("h2", {}, book.title), el("p", { class: "quiet" }, book.caveat, " Download it as ", button("a web page", save("html"), { class: "link" }), " or ", button("a PDF", save("pdf"), { class: "link" }), "."),
    el("div", { class: "fields" }, labelled("Search by clause, name or words", search), labelled("Or read a part", chapters),
      book.predecessor && el("label", { class: "field tick" }, only, `Only what changed from ${state.offer.titles[book.predecessor] ?? book.predecessor}`)), list);
}

export const showRule = (name) => Object.assign(finder, { name });

export async function loadBook() {
  const key = JSON.stringify(ruleSetQuery());
  if (!books.has(key)) books.set(key, await get("book", ruleSetQuery()));
}

export function bookPage() {
  const book = books.get(JSON.stringify(ruleSetQuery()));
  return book ? el("div", { class: "with-panel" }, bookPart(book), proposalPanel(book)) : el("p", { class: "quiet" }, "Loading the rule book…");
}
