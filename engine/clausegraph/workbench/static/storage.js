// Jobs are kept in the browser, each under a key of its own. localStorage writes at once and tells other tabs;
// uploads are too large for it, and live in IndexedDB.

const PREFIX = "clausegraph.job.";
// Where the first release kept its one project, and that project's uploads.
const ONLY_PROJECT = "clausegraph.project";
const ONLY_FILES = "files";

export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
export const jobIdOf = (key) => (key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : null);

export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

export const remember = (key, value) => localStorage.setItem(key, JSON.stringify(value));
export const loadJob = (id) => recall(PREFIX + id);
export const storeJob = (job) => remember(PREFIX + job.id, job);

export function storedJobs() {
  const jobs = Object.keys(localStorage).map(jobIdOf).filter(Boolean).map(loadJob).filter(Boolean);
  return jobs.sort((one, other) => other.edited - one.edited);
}

function withUploads(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("clausegraph", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("uploads");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("uploads", mode);
      const outcome = act(transaction.objectStore("uploads"));
      transaction.oncomplete = () => resolve(outcome.result);
      transaction.onerror = transaction.onabort = () => reject(transaction.error);
    };
  });
}

const contents = new Map();

// An upload is never overwritten, so that undo can bring back the one that it replaced.
export async function storeUpload(jobId, content) {
  const key = `${jobId}/${newId()}`;
  await withUploads("readwrite", (store) => store.put(content, key));
  contents.set(key, content);
  return key;
}

export const uploadAt = (key) => contents.get(key);

export async function loadUploads(keys) {
  for (const key of keys.filter((each) => !contents.has(each))) {
    const content = await withUploads("readonly", (store) => store.get(key));
    if (content !== undefined) contents.set(key, content);
  }
}

export async function deleteJob(id) {
  localStorage.removeItem(PREFIX + id);
  await withUploads("readwrite", (store) => store.delete(IDBKeyRange.bound(`${id}/`, `${id}/\uffff`)));
}

// `files` maps names to contents in base64.
export async function createJob(project, files = {}, more = {}) {
  const job = { id: newId(), project, files: {}, asked: [], name: "", source: "", savedAs: "", edited: Date.now(), ...more };
  for (const [name, content] of Object.entries(files)) job.files[name] = await storeUpload(job.id, content);
  storeJob(job);
  // Otherwise a browser that is short of space may clear the jobs unasked.
  navigator.storage?.persist?.();
  return job;
}

export async function adoptEarlierProject() {
  const earlier = recall(ONLY_PROJECT);
  if (earlier?.project && !earlier.isBlank) {
    const files = await withUploads("readonly", (store) => store.get(ONLY_FILES));
    await createJob(earlier.project, files ?? {}, { name: earlier.name, savedAs: earlier.savedAs });
  }
  localStorage.removeItem(ONLY_PROJECT);
}

export function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",").pop());
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
