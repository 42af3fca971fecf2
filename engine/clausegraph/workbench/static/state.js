// The project is the same mapping as a project file. The form edits it in place, so keys that it does not show survive.

const STORAGE_KEY = "clausegraph.project";
const TABLE_FILE = /\.(csv|tsv|txt|xlsx|xlsm|xls|json)$/i;

export const state = { project: null, name: "project.yaml", files: {}, isBlank: false, savedAs: "", form: null, offer: null };
export const events = new EventTarget();

export function isReference(value) {
  return typeof value === "string" ? TABLE_FILE.test(value.trim()) : typeof value?.file === "string";
}

export const lastName = (path) => path.split(/[\\/]/).pop();
export const overlays = () => [state.project.overlays ?? []].flat();
export const ruleSetQuery = () => [["edition", state.project.edition], ...overlays().map((name) => ["overlay", name])];

export function read(path) {
  return path.reduce((holder, key) => (holder && typeof holder === "object" ? holder[key] : undefined), state.project);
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
      if (!parent[key] || typeof parent[key] !== "object") parent[key] = {};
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

export function changed(redraw = false, isBlank = false) {
  state.isBlank = isBlank;
  localStorage.setItem(STORAGE_KEY, JSON.stringify({ project: state.project, name: state.name, savedAs: state.savedAs, isBlank }));
  events.dispatchEvent(new CustomEvent("change", { detail: { redraw } }));
}

// A scope's entries, whether it is written as a list or by name. `at` is the path of each.
export function entriesOf(scope) {
  const written = state.project[scope.key];
  if (!written || isReference(written) || typeof written !== "object") return [];
  return Object.keys(written)
    .filter((key) => written[key] && !isReference(written[key]))
    .map((key) => ({ at: [scope.key, Array.isArray(written) ? Number(key) : key], name: String(Array.isArray(written) ? written[key].name ?? "" : key) }));
}

export const tablesIn = (scope) => [state.project[scope.key]].flat().filter(isReference);

export function request(more = {}) {
  const text = JSON.stringify(state.project);
  // A logo is named by the office file, and not by the project.
  const isLogo = (name) => state.project.office && /\.(png|jpe?g)$/i.test(name);
  const isNamed = (name) => text.includes(JSON.stringify(name).slice(1, -1));
  const files = Object.fromEntries(Object.entries(state.files).filter(([name]) => isNamed(name) || isLogo(name)));
  return { project: state.project, files, ...more };
}

export function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",").pop());
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

// Uploads can be larger than localStorage allows, so they live in IndexedDB.
function stored(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("clausegraph", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("uploads");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("uploads", mode);
      const outcome = act(transaction.objectStore("uploads"));
      transaction.oncomplete = () => resolve(outcome.result);
      transaction.onerror = () => reject(transaction.error);
    };
  });
}

export async function keepFiles(files, kept = state.files) {
  const added = await Promise.all(files.map(async (file) => [file.name, await encoded(file)]));
  state.files = { ...kept, ...Object.fromEntries(added) };
  await stored("readwrite", (store) => store.put(state.files, "files"));
}

export async function restore() {
  Object.assign(state, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}"));
  state.files = (await stored("readonly", (store) => store.get("files"))) ?? {};
}
