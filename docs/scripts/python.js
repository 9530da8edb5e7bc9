// Starting Pyodide as early as possible, handing it to PyScript, and adding the runtime's later parts.
import { download, storeDownloads } from "./download.js";
import { parsed, settings } from "./settings.js";
import { members } from "./stored-zip.js";

const START_MS = 45000;
const LIBRARY = "/python";

const moduleURL = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
const because = (reason) => (cause) => {
  throw Object.assign(new Error(reason, { cause }), { reason });
};

let bridge;
function call(part, method, values = [], bytes = undefined) {
  const reply = bridge(JSON.stringify([part, method, ...values]), bytes);
  return typeof reply === "string" ? JSON.parse(reply) : reply;
}

// Resolves to call(part, method, arguments, bytes); rejects with an error that has a `reason`.
export async function startPython() {
  parts.set("start", start());
  await loadPart(settings.tool);
  return call;
}

async function start() {
  if (typeof WebAssembly !== "object") because("webassembly")();
  if (typeof DecompressionStream !== "function") because("old-browser")();
  const files = downloadPart("start", progressBar());
  // Modules come from blobs, which works from file:// and whatever MIME types a server sends.
  // PyScript takes a blob: address for a version number, so an import map gives it a path.
  const handOver = moduleURL("export const loadPyodide = () => couplingsLoaded.starting;");
  const imports = { [new URL("pyodide.mjs", location.href)]: handOver };
  document.head.append(
    Object.assign(document.createElement("script"), {
      type: "importmap",
      textContent: JSON.stringify({ imports }),
    }),
  );
  const wasm = files["pyodide.asm.wasm"].then((bytes) =>
    WebAssembly.compile(bytes).catch(because("webassembly")),
  );
  const downloaded = Promise.all([wasm, ...Object.values(files)]).then(() => wasm);
  const started = new Promise((resolve, reject) => {
    // Pyodide never settles when its start goes wrong, so every sign of that ends the wait.
    downloaded.then(() => setTimeout(() => reject(new Error("timed out")), START_MS), reject);
    window.couplingsStarted = resolve;
    addEventListener("py:done", () => reject(new Error("the core did not start")), true);
    run(files, downloaded, reject).catch(reject);
  });
  bridge = await started.catch((error) =>
    error.reason ? Promise.reject(error) : because("start")(error),
  );
}

function progressBar() {
  const total = Object.values(settings.parts.start).reduce(
    (sum, [, , , packedSize]) => sum + packedSize,
    0,
  );
  const received = new Map();
  return ([path, , , packedSize], share) => {
    received.set(path, share * packedSize);
    const bar = document.querySelector(".loading progress");
    // The last tenth stands for Python's start.
    if (bar) bar.value = (0.9 * [...received.values()].reduce((a, b) => a + b)) / total;
  };
}

function downloadPart(part, onProgress = () => {}) {
  const bytesOf = (file) =>
    download(file, (share) => onProgress(file, share)).catch(because("download"));
  return Object.fromEntries(
    Object.entries(settings.parts[part]).map(([name, file]) => [name, bytesOf(file)]),
  );
}

// Archives become plain files in one tree, so that a package may span parts and read its data files.
async function install(fs, part, files) {
  const write = (path, bytes) => {
    fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    fs.writeFile(path, bytes, { canOwn: true });
  };
  for (const [name, file] of Object.entries(files)) {
    if (name.endsWith(".json")) write(`/data/${part}/${name}`, await file);
    if (name.endsWith(".zip"))
      for (const [path, bytes] of members(await file)) write(`${LIBRARY}/${path}`, bytes);
  }
}

// The scripts come long before the wasm, so they get ready meanwhile.
async function run(files, wasm, fail) {
  const load = async (name) => import(moduleURL(await files[name]));
  const instantiate = async (imports, module) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports),
  });
  const loaded = {
    language: settings.language,
    // Pyodide asks for the wasm and the standard library, and gets each in another way.
    fetch: async () => ({ ok: true, arrayBuffer: () => new ArrayBuffer(0) }),
    instantiate: (_, imports) => wasm.then((module) => instantiate(imports, module)).catch(fail),
  };
  window.couplingsLoaded = loaded;
  const startPyodide = async () => {
    const [loader, glue] = await Promise.all([load("pyodide.mjs"), load("pyodide.asm.mjs")]);
    return loader.loadPyodide({
      indexURL: settings.root,
      packageBaseUrl: settings.root,
      createPyodideModule: glue.default,
      lockFileContents: new TextDecoder().decode(await files["pyodide-lock.json"]),
      env: { PYTHONPATH: LIBRARY },
      fsInit: (fs) => install(fs, "start", files).catch(fail),
    });
  };
  loaded.starting = startPyodide();
  [loaded.pyodide] = await Promise.all([loaded.starting, parsed.then(() => load("pyscript.mjs"))]);
}

// The promise of each part that is in, or on its way.
const parts = new Map();

async function addPart(part) {
  const files = downloadPart(part);
  await Promise.all([...settings.needs[part].map(loadPart), ...Object.values(files)]);
  await install(window.couplingsLoaded.pyodide.FS, part, files);
  call("runtime", "add_part", [part]);
  storeDownloads();
}

// After a failure, the next call tries again.
export function loadPart(part) {
  if (!parts.has(part)) {
    parts.set(part, addPart(part));
    parts.get(part).catch(() => parts.delete(part));
  }
  return parts.get(part);
}
