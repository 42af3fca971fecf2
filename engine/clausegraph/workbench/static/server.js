// Calls to the JSON API. A refusal is thrown as a Problem, with its field and the file that it is in.

export class Problem extends Error {
  constructor({ plain, where = "", title = "", file = "", field = "" }) {
    super(where ? `${where}: ${plain}` : plain);
    Object.assign(this, { plain, where, title, file, field });
  }
}

async function send(url, options) {
  let response;
  try {
    response = await fetch(url, options);
  } catch {
    throw Object.assign(new Problem({ plain: "The workbench has stopped. Start it again; your jobs are kept in this browser." }), { isStopped: true });
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => null);
  const plain = response.status === 413 ? "The job's files are too large together. Remove one." : `The request was refused (${response.statusText}).`;
  throw new Problem(reply && response.status !== 413 ? reply.error : { plain });
}

const getFrom = (route, parameters) => send(`/api/${route}?${new URLSearchParams(parameters)}`);
const postTo = (route, body) => send(`/api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

export const get = async (route, parameters = []) => (await getFrom(route, parameters)).json();
export const getFile = async (route, parameters = []) => (await getFrom(route, parameters)).blob();
export const post = async (route, body) => (await postTo(route, body)).json();
export const postForFile = async (route, body) => (await postTo(route, body)).blob();
