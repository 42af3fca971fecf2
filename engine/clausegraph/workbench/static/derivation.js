// One step at a time, with a way up to what it uses and a trail back.

import { button, byId, el, fill, paragraphs } from "./dom.js";
import { post } from "./server.js";
import { request } from "./state.js";

let trail = [];

function sources(step) {
  if (!step.uses.length) return el("p", {}, step.origin && `This is an input. Origin: ${step.origin}.`);
  return [el("h3", {}, "It uses"), el("ul", { class: "sources" }, step.uses.map((used) => el("li", {},
    button([el("span", { html: used.symbol_html }), el("strong", {}, used.text),
      el("span", { class: "quiet" }, [used.title, used.where].filter(Boolean).join(", "))], () => showStep(used.id)))))];
}

function body(step) {
  const followLink = (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    event.preventDefault();
    showStep(link.getAttribute("href").slice(1));
  };
  return el("div", { onclick: followLink },
    el("p", { class: "clause" }, step.clause),
    el("h2", { html: step.title_html, tabindex: "-1" }),
    el("div", { class: "scroll" }, el("div", { class: "equation" }, step.equation_html.flat().map((html) => el("span", { html })))),
    step.remarks_html.map((html) => el("p", { class: "quiet", html })),
    paragraphs(step.readings.map((text, index) => `Our reading ${index + 1}: ${text}`), "quiet"),
    step.evidence && el("p", { class: step.evidence === "unconfirmed" ? "caution" : "quiet" }, `Weakest evidence: ${step.evidence.replace("_", " ")}.`),
    sources(step));
}

export async function showStep(id, isFirst = false) {
  const dialog = byId("derivation");
  trail = isFirst ? [id] : [...trail.slice(0, trail.includes(id) ? trail.indexOf(id) : undefined), id];
  const content = await post("step", request({ id })).then(body, (problem) => el("p", { class: "problem" }, problem.message));
  fill(dialog,
    el("div", { class: "row" },
      el("nav", { "aria-label": "Steps so far" }, trail.map((each) => button(each, () => showStep(each), { "aria-current": each === id && "step" }))),
      button("Close", () => dialog.close())),
    content);
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("h2")?.focus();
}
