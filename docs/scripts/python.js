// Starting Pyodide as early as possible, then handing it to PyScript.
import { download, storeDownloads } from "./download.js";
import { parsed, settings } from "./settings.js";

const START_MS = 45000;
const ON_DEMAND = "xlsx.zip";

const moduleURL = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
const because = (reason) => (cause) => {
  throw Object.assign(new Error(reason, { cause }), { reason });
};

// Resolves to call(target, method, arguments, bytes); rejects with an error that has a `reason`.
export async function startPython() {
  if (typeof WebAssembly !== "object") because("webassembly")();
  const files = downloadAll();
  // Modules come from blobs, which works from file:// and whatever MIME types a server sends.
  // PyScript takes a blob: address for a version number, so an import map gives it a path.
  const handOver = moduleURL("export const loadPyodide = () => couplingsLoaded.pyodide;");
  const imports = { [new URL("pyodide.mjs", location.href)]: handOver };
  document.head.append(
    Object.assign(document.createElement("script"), { type: "importmap", textContent: JSON.stringify({ imports }) }),
  );
  const wasm = files["pyodide.asm.wasm"].then((bytes) => WebAssembly.compile(bytes).catch(because("webassembly")));
  const load = (name) => files[name].then((bytes) => import(moduleURL(bytes)).catch(because("start")));
  const [module, loader, glue] = await Promise.all([
    wasm,
    load("pyodide.mjs"),
    load("pyodide.asm.mjs"),
    ...Object.values(files),
  ]);
  const bridge = await new Promise((resolve, reject) => {
    // Pyodide never settles when its start goes wrong, so every sign of that ends the wait.
    setTimeout(() => reject(new Error("timed out")), START_MS);
    window.couplingsStarted = resolve;
    addEventListener("py:done", () => reject(new Error("the core did not start")), true);
    run(files, module, loader, glue, reject).catch(reject);
  }).catch(because("start"));
  return (target, method, values = [], bytes) => JSON.parse(bridge(JSON.stringify([target, method, ...values]), bytes));
}

function downloadAll() {
  const names = Object.keys(settings.files).filter((name) => name !== ON_DEMAND);
  const total = names.reduce((sum, name) => sum + settings.files[name][1], 0);
  const received = new Map();
  const progress = (name) => (count) => {
    received.set(name, count);
    const bar = document.querySelector(".loading progress");
    // The last tenth stands for Python's start.
    if (bar) bar.value = (0.9 * [...received.values()].reduce((a, b) => a + b)) / total;
  };
  return Object.fromEntries(names.map((name) => [name, download(name, progress(name)).catch(because("download"))]));
}

async function run(files, module, loader, glue, fail) {
  const loaded = {
    fetch: async (url) => ({ ok: true, arrayBuffer: () => files[url.pathname.split("/").pop()] }),
    instantiate: (_, imports) => WebAssembly.instantiate(module, imports).then((instance) => ({ instance, module }), fail),
  };
  window.couplingsLoaded = loaded;
  loaded.pyodide = await loader.loadPyodide({
    indexURL: settings.root,
    packageBaseUrl: settings.root,
    createPyodideModule: glue.default,
    lockFileContents: new TextDecoder().decode(await files["pyodide-lock.json"]),
    env: { PYTHONPATH: "/core.zip" },
    async fsInit(fs) {
      for (const name of ["core.zip", "data.json"]) fs.writeFile(`/${name}`, await files[name]);
    },
  });
  await parsed;
  await import(moduleURL(await files["pyscript.mjs"]));
}

export async function loadWorkbookLibrary() {
  const { pyodide } = window.couplingsLoaded;
  if (pyodide.FS.analyzePath(`/${ON_DEMAND}`).exists) return;
  pyodide.FS.writeFile(`/${ON_DEMAND}`, await download(ON_DEMAND));
  storeDownloads();
  pyodide.runPython(`import sys; sys.path.append("/${ON_DEMAND}")`);
}

export function showFailure(app, error) {
  console.error(error, error.cause ?? "");
  for (const text of app.querySelectorAll("[data-reason]")) {
    text.hidden = text.dataset.reason !== (error.reason ?? "unexpected");
  }
  app.dataset.state = "failed";
}
