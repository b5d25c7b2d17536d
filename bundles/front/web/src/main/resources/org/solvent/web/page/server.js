// Calls to the server. A request is {command, options, model, files}, where files lists [field, File].

const BUSY = 429;
// Cancelled work frees its place within moments.
const RETRIES = 10;
const RETRY_MILLISECONDS = 200;

function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    sessionStorage.setItem("token", given);
    history.replaceState(null, "", "/");
  }
  return given;
}
takeToken();
addEventListener("hashchange", () => takeToken() && location.reload());

async function send(path, init = {}) {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem("token")}` };
  for (let tries = 0; ; tries++) {
    const response = await fetch(`/api/v1/${path}`, { ...init, headers }).catch(() => {
      throw new Error("the server does not answer, or the file has changed; check `solvent serve`, and choose the file again");
    });
    if (response.ok) return response;
    if (response.status !== BUSY || tries === RETRIES) {
      const refusal = await response.json();
      throw Object.assign(new Error(refusal.error), { readings: refusal.readings });
    }
    await new Promise(resume => setTimeout(resume, RETRY_MILLISECONDS));
  }
}

function post({ command, options = {}, model, files = [] }, signal) {
  if (!files.length) return send(command, { method: "POST", body: JSON.stringify({ model, options }), signal });
  const body = new FormData();
  body.append("options", JSON.stringify(options));
  files.forEach(([field, file]) => body.append(field, file));
  return send(command, { method: "POST", body, signal });
}

export const ask = async (request, signal) => (await post(request, signal)).json();

/** The file that an option such as `report` writes. */
export const written = async (request, option) =>
  (await post({ ...request, options: { ...request.options, [option]: true } })).blob();

export const exampleNames = async () => (await send("examples/")).json();

export const example = async name =>
  new File([await (await send(`examples/${encodeURIComponent(name)}`)).blob()], name);

/** The commands now registered, by name. */
export async function commands() {
  const { paths } = await (await send("openapi.json")).json();
  return new Map(Object.values(paths).map(({ post: operation }) => {
    const { model, options } = operation.requestBody.content["application/json"].schema.properties;
    return [operation.operationId, { summary: operation.summary, takesModel: Boolean(model), options: options.properties }];
  }));
}
