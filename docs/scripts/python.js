// Starting Pyodide as early as possible, handing it to PyScript, adding the runtime's later parts,
// and calling their entries.
import { create, findIfAny } from "./dom.js";
import { download, storeDownloads } from "./download.js";
import { Failure } from "./failure.js";
import { parsed, settings } from "./settings.js";
import { members } from "./stored-zip.js";

/** @import { Calls, PartName, Tasks } from "@generated/bridge" */
/** @import { PyodideInterface } from "@generated/pyodide" */
/** @import { Reason } from "./failure.js" */
/** @import { RuntimeFile } from "./settings.js" */
/** @typedef {(request: string, content?: Uint8Array) => string | Bytes} PythonBridge */
/** @typedef {Record<string, Promise<Bytes>>} PartFiles A part's files by name, as they come. */
/** @typedef {ReturnType<typeof startPython>} Python What a tool's script is given. */

const START_MS = 45000;
const LIBRARY = "/python";
// Of the progress bar. The rest stands for Python's start.
const DOWNLOAD_SHARE = 0.9;

/** @type {PythonBridge} */
let bridge;
/** @type {Map<PartName, Promise<void>>} Each part that is in, or on its way. */
const parts = new Map();

/** @param {PartName} tool */
export function startPython(tool) {
  parts.set("start", start());
  return {
    /** Resolves once the tool's own part can be called. It rejects with a `Failure`. */
    started: loadPart(tool),
    loadPart,
    calls,
    tasks,
  };
}

/**
 * Calls a method of a part's entry; see calc/tools/bridge.py.
 * @param {string} part
 * @param {string} method
 * @param {unknown[]} values
 * @returns {unknown}
 */
function send(part, method, values) {
  const content = values[0] instanceof Uint8Array ? values[0] : undefined;
  const reply = bridge(JSON.stringify([part, method, ...values.slice(content ? 1 : 0)]), content);
  return typeof reply === "string" ? JSON.parse(reply) : reply;
}

/**
 * An object on which every method, whatever its name, goes to `invoke`.
 * @template {object} Methods
 * @param {(method: string, values: unknown[]) => unknown} invoke
 * @returns {Methods}
 */
function forwarding(invoke) {
  /** @type {ProxyHandler<Methods>["get"]} */
  const get =
    (_, method) =>
    (/** @type {unknown[]} */ ...values) =>
      invoke(String(method), values);
  return new Proxy(/** @type {Methods} */ ({}), { get });
}

/**
 * The methods of a part's entry that reply at once.
 * @template {keyof Calls} Part
 * @param {Part} part
 * @returns {Calls[Part]}
 */
const calls = (part) => forwarding((method, values) => send(part, method, values));

/**
 * The methods of a part's entry that give a task.
 * @template {keyof Tasks} Part
 * @param {Part} part
 * @param {(begin: () => void) => Promise<unknown>} finish Begins a task, and advances it until it
 *   has an outcome.
 * @returns {Tasks[Part]}
 */
const tasks = (part, finish) =>
  forwarding((method, values) => finish(() => send(part, method, values)));

/**
 * Downloads a part and those that it needs, once. After a failure, the next call tries again.
 * @param {PartName} part
 * @returns {Promise<void>}
 */
export function loadPart(part) {
  let loading = parts.get(part);
  if (!loading) {
    loading = addPart(part);
    parts.set(part, loading);
    loading.catch(() => parts.delete(part));
  }
  return loading;
}

/** @param {PartName} part */
async function addPart(part) {
  const files = downloadPart(part);
  await Promise.all([...settings.needs[part].map(loadPart), ...Object.values(files)]);
  const { pyodide } = window.couplingsLoaded;
  if (!pyodide) throw new Failure("start");
  await install(pyodide.FS, part, files);
  calls("runtime").add_part(part);
  storeDownloads();
}

/** @param {BlobPart} source */
const moduleURL = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** @type {(reason: Reason) => (cause: unknown) => never} */
const because = (reason) => (cause) => {
  throw cause instanceof Failure ? cause : new Failure(reason, cause);
};

async function start() {
  if (typeof WebAssembly !== "object") throw new Failure("webassembly");
  if (typeof DecompressionStream !== "function") throw new Failure("old-browser");
  const files = downloadPart("start", progressBar());
  // Modules come from blobs, which works from file:// and whatever MIME types a server sends.
  // PyScript takes a blob: address for a version number, so an import map gives it a path.
  const handOver = moduleURL("export const loadPyodide = () => couplingsLoaded.starting;");
  const imports = { [new URL("pyodide.mjs", location.href).href]: handOver };
  const textContent = JSON.stringify({ imports });
  document.head.append(create("script", { type: "importmap", textContent }));
  const wasm = files["pyodide.asm.wasm"].then((bytes) =>
    WebAssembly.compile(bytes).catch(because("webassembly")),
  );
  const downloaded = Promise.all([wasm, ...Object.values(files)]).then(() => wasm);
  /** @type {Promise<PythonBridge>} */
  const started = new Promise((resolve, reject) => {
    // Pyodide never settles when its start goes wrong, so every sign of that ends the wait.
    downloaded.then(() => setTimeout(() => reject(new Error("timed out")), START_MS), reject);
    window.couplingsStarted = resolve;
    addEventListener("py:done", () => reject(new Error("the core did not start")), true);
    run(files, downloaded, reject).catch(reject);
  });
  bridge = await started.catch(because("start"));
}

/** @returns {(file: RuntimeFile, share: number) => void} */
function progressBar() {
  /** @param {number[]} sizes */
  const sum = (sizes) => sizes.reduce((a, b) => a + b);
  const total = sum(Object.values(settings.parts.start).map(([, , , packedSize]) => packedSize));
  /** @type {Map<string, number>} */
  const received = new Map();
  return ([path, , , packedSize], share) => {
    received.set(path, share * packedSize);
    const bar = findIfAny(document, ".loading progress", HTMLProgressElement);
    if (bar) bar.value = (DOWNLOAD_SHARE * sum([...received.values()])) / total;
  };
}

/**
 * @param {PartName} part
 * @param {ReturnType<typeof progressBar>} [onProgress]
 * @returns {PartFiles}
 */
function downloadPart(part, onProgress) {
  /** @param {RuntimeFile} file */
  const bytesOf = (file) =>
    download(file, (share) => onProgress?.(file, share)).catch(because("download"));
  const files = Object.entries(settings.parts[part]);
  return Object.fromEntries(files.map(([name, file]) => [name, bytesOf(file)]));
}

/**
 * Writes a part's files for Python. Archives become plain files in one tree, so that a package
 * may span parts and read its data files.
 * @param {PyodideInterface["FS"]} fs
 * @param {PartName} part
 * @param {PartFiles} files
 */
async function install(fs, part, files) {
  /** @type {(path: string, bytes: Bytes) => void} */
  const write = (path, bytes) => {
    fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    fs.writeFile(path, bytes, { canOwn: true });
  };
  for (const [name, file] of Object.entries(files)) {
    if (name.endsWith(".json")) write(`/data/${part}/${name}`, await file);
    if (name.endsWith(".zip")) {
      for (const [path, bytes] of members(await file)) write(`${LIBRARY}/${path}`, bytes);
    }
  }
}

/**
 * Starts Pyodide and PyScript. Their scripts come long before the wasm, and get ready meanwhile.
 * @param {PartFiles} files
 * @param {Promise<WebAssembly.Module>} wasm
 * @param {(error: unknown) => void} fail
 */
async function run(files, wasm, fail) {
  /** @param {string} name */
  const load = async (name) => import(moduleURL(await files[name]));
  /** @type {Window["couplingsLoaded"]} */
  const loaded = {
    language: settings.language,
    // Pyodide asks for the wasm and the standard library, and gets each in another way.
    fetch: async () => ({ ok: true, arrayBuffer: () => new ArrayBuffer(0) }),
    instantiate: (_, imports) =>
      wasm
        .then(async (module) => ({
          module,
          instance: await WebAssembly.instantiate(module, imports),
        }))
        .catch(fail),
  };
  window.couplingsLoaded = loaded;
  const startPyodide = async () => {
    const [loader, glue] = await Promise.all([load("pyodide.mjs"), load("pyodide.asm.mjs")]);
    /** @type {typeof import("@generated/pyodide")} */
    const { loadPyodide } = loader;
    return loadPyodide({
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
