// Building elements. Children are always text; only the `html` property takes markup, and only from the server.

const SVG = "http://www.w3.org/2000/svg";

function built(element, properties, children) {
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue;
    if (name === "html") element.innerHTML = value;
    else if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
  fill(element, ...children, ...element.childNodes);
  return element;
}

export const el = (tag, properties = {}, ...children) => built(document.createElement(tag), properties, children);
export const shape = (tag, properties = {}, ...children) => built(document.createElementNS(SVG, tag), properties, children);

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
}

export const byId = (id) => document.getElementById(id);
export const button = (label, onclick, more = {}) => el("button", { type: "button", onclick, ...more }, label);
export const spaced = (text) => String(text).replaceAll("_", " ");
export const capitalised = (text) => text[0].toUpperCase() + spaced(text.slice(1));
export const paragraphs = (texts, style) => texts.map((text) => el("p", { class: style }, text));
export const card = (title, ...children) => el("section", { class: "card" }, el("h2", {}, title), children);
export const row = (...children) => el("div", { class: "row" }, children);
export const hint = (text) => text && el("p", { class: "hint" }, text);
export const chart = (svg) => svg && el("figure", { html: svg });
export const separated = (items, mark = ", ") => items.map((item, index) => [index > 0 && mark, item]);

export function table([header, ...rows], textColumns = 1) {
  const style = (text, index) => (index >= textColumns ? "number" : "") + (text.startsWith("FAIL") ? " fail" : "");
  return el("div", { class: "scroll" }, el("table", {},
    el("thead", {}, el("tr", {}, header.map((text, index) => el("th", { scope: "col", class: style(text, index) }, text)))),
    el("tbody", {}, rows.map((cells) => el("tr", {}, cells.map((text, index) => el("td", { class: style(text, index) }, text)))))));
}

// A fold whose content is built when it first opens. With a key, it stays open when the page is drawn again.
export const unfolded = new Set();

export function fold(summary, build, key = null, more = {}) {
  const details = el("details", more, el("summary", { "data-focus": key }, summary));
  let isBuilt = false;
  function reveal() {
    if (!isBuilt) details.append(el("div", {}, build()));
    isBuilt = details.open = true;
  }
  details.addEventListener("toggle", () => {
    if (details.open) reveal();
    if (key && details.isConnected) unfolded[details.open ? "add" : "delete"](key);
  });
  if (unfolded.has(key)) reveal();
  return Object.assign(details, { reveal });
}

// `actions` are buttons. A notice that is no fault is shown calmly.
export function notify(message, { isCalm = false, actions = [] } = {}) {
  const notice = byId("notice");
  notice.hidden = !message;
  notice.classList.toggle("calm", isCalm);
  fill(notice, message, actions, button("Dismiss", () => notify("")));
}

export const tell = (message, ...actions) => notify(message, { isCalm: true, actions });

// An action whose failure is shown, and not lost in the console.
export const reporting = (work) => async (...given) => {
  notify("");
  try {
    await work(...given);
  } catch (problem) {
    notify(problem.message);
  }
};

export function chooseFiles(accept, multiple) {
  return new Promise((resolve) => {
    const input = el("input", { type: "file", accept, multiple, onchange: () => resolve([...input.files]), oncancel: () => resolve([]) });
    input.click();
  });
}

export function download(blob, name) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export function onDrop(element, take) {
  element.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  element.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    take([...event.dataTransfer.files]);
  });
  return element;
}
