// Runs a Python file inside Pyodide, with folders of the host mounted.
// Usage: node in_pyodide.mjs TOOLCHAIN STDLIB SCRIPT MOUNT_POINT=FOLDER...
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [toolchain, stdLibURL, script, ...mounts] = process.argv.slice(2);
// Left to itself, Pyodide reads its folder from a stack trace, and misreads one with parentheses.
const indexURL = join(toolchain, "node_modules/pyodide/");
/** @type {typeof import("@generated/pyodide")} */
const { loadPyodide } = await import(pathToFileURL(join(indexURL, "pyodide.mjs")).href);
// A fixed hash seed and date make the bytecode the same in every build.
/** @type {Record<string, string>} */
const env = { PYTHONHASHSEED: "0", SOURCE_DATE_EPOCH: "315532800", PYTHONDONTWRITEBYTECODE: "1" };
// Column numbers are a fifth of the bytecode, and serve only to underline a source that is not shipped.
env.PYTHONNODEBUGRANGES = "1";
const pyodide = await loadPyodide({ env, indexURL, stdLibURL });
for (const mount of mounts) {
  const at = mount.indexOf("=");
  pyodide.mountNodeFS(mount.slice(0, at), mount.slice(at + 1));
}
try {
  pyodide.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
