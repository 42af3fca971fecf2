// Building elements. Children are always text; only the `html` property takes markup, and only from the server.

export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue;
    if (name === "html") element.innerHTML = value;
    else if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
  fill(element, ...children, ...element.childNodes);
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
}

export const byId = (id) => document.getElementById(id);
export const button = (label, onclick, more = {}) => el("button", { type: "button", onclick, ...more }, label);
export const capitalised = (text) => text[0].toUpperCase() + text.slice(1).replaceAll("_", " ");
export const paragraphs = (texts, style) => texts.map((text) => el("p", { class: style }, text));

export function table([header, ...rows], textColumns = 1) {
  const style = (text, index) => (index >= textColumns ? "number" : "") + (text.startsWith("FAIL") ? " fail" : "");
  return el("div", { class: "scroll" }, el("table", {},
    el("thead", {}, el("tr", {}, header.map((text, index) => el("th", { scope: "col", class: style(text, index) }, text)))),
    el("tbody", {}, rows.map((row) => el("tr", {}, row.map((text, index) => el("td", { class: style(text, index) }, text)))))));
}

// A fold whose content is built when it first opens. With a key, it stays open when the form is drawn again.
const unfolded = new Set();

export function moveFolds(from, to) {
  for (const key of [...unfolded].filter((each) => each.startsWith(`${from}:`))) unfolded.add(to + key.slice(from.length));
}

export function fold(summary, build, key = null, more = {}) {
  const details = el("details", more, el("summary", {}, summary));
  let isBuilt = false;
  details.reveal = () => {
    if (!isBuilt) details.append(el("div", {}, build()));
    isBuilt = details.open = true;
  };
  details.addEventListener("toggle", () => {
    if (details.open) details.reveal();
    if (key) unfolded[details.open ? "add" : "delete"](key);
  });
  if (unfolded.has(key)) details.reveal();
  return details;
}

export function notify(message) {
  byId("notice").hidden = !message;
  fill(byId("notice"), message, button("Dismiss", () => notify("")));
}

export function chooseFiles(accept, multiple) {
  return new Promise((resolve) => {
    const input = el("input", { type: "file", accept, multiple, onchange: () => resolve([...input.files]) });
    input.click();
  });
}

export function download(blob, name) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
