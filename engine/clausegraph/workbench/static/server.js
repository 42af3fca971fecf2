// Calls to the JSON API. A refusal is thrown as a Problem, with its cause, fix and field.

export class Problem extends Error {
  constructor(details) {
    super(details.message);
    Object.assign(this, { reason: details.cause, fix: details.fix, file: details.file, field: details.field });
  }
}

function plainProblem(message) {
  return new Problem({ message, cause: message, fix: "", file: "", field: "" });
}

async function send(url, options) {
  let response;
  try {
    response = await fetch(url, options);
  } catch {
    throw plainProblem("The workbench has stopped. Start it again; your work is kept in this browser.");
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => null);
  throw reply ? new Problem(reply.error) : plainProblem(`The request was refused (${response.statusText}).`);
}

export async function get(route, parameters = []) {
  return (await send(`/api/${route}?${new URLSearchParams(parameters)}`)).json();
}

function postJson(route, body) {
  return send(`/api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
}

export const post = async (route, body) => (await postJson(route, body)).json();
export const postForFile = async (route, body) => (await postJson(route, body)).blob();
