// Bundles the browser's JavaScript with esbuild.
// Usage: node bundle.mjs TOOLCHAIN runtime OUT | node bundle.mjs TOOLCHAIN app OUT SITE_SCRIPTS NAME=FILE...
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [toolchain, job, out, siteScripts, ...entries] = process.argv.slice(2);
const esbuild = createRequire(join(toolchain, "package.json"))("esbuild");
const modules = join(toolchain, "node_modules");
const common = { bundle: true, minify: true, charset: "utf8", logLevel: "error" };

// Parts of PyScript that the calculator does without, and what stands in for each.
const STAND_INS = [
  // Its Python comes precompiled, instead of being written out and compiled at each load.
  [/@pyscript.core.src.stdlib\.js$/, `export const stdlib = "", optional = "";`],
  // No editor, terminal or error overlay.
  [/@pyscript.core.src.plugins\.js$/, "export default {};"],
  [/@pyscript.core.src.(plugins.(codemirror|donkey)|3rd-party.\w+)\.js$/, "export default null;"],
  [/polyscript.esm.(3rd-party.\w+|toml|zip|interpreter.pyodide_graph)\.js$/, "export default {};"],
  // Its package cache opens IndexedDB, which never answers when storage is turned off.
  [
    /idb-map.*\.js$/,
    "export default class extends Map { constructor() { super() } sync() {} close() {} }",
  ],
];
const standIns = {
  name: "stand-ins",
  setup(build) {
    for (const [filter, contents] of STAND_INS) build.onLoad({ filter }, () => ({ contents }));
  },
};

async function runtime() {
  const options = { ...common, format: "esm", absWorkingDir: toolchain };
  const { metafile } = await esbuild.build({
    ...options,
    entryPoints: [join(modules, "@pyscript/core/src/core.js")],
    outfile: join(out, "pyscript.mjs"),
    plugins: [standIns],
    // It would search every change to the page for more Python. Ours is there before it loads.
    define: { MutationObserver: "Unobserving" },
    banner: { js: "class Unobserving { observe() {} }" },
    metafile: true,
  });
  await esbuild.build({
    ...options,
    entryPoints: [join(modules, "pyodide/pyodide.mjs")],
    outfile: join(out, "pyodide.mjs"),
    external: ["node:*", "ws"],
    // The page has already fetched, verified and compiled what Pyodide would ask for.
    define: {
      fetch: "globalThis.couplingsLoaded.fetch",
      "WebAssembly.instantiateStreaming": "globalThis.couplingsLoaded.instantiate",
    },
  });
  const packageOf = (path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)[0];
  const packages = new Set(Object.keys(metafile.inputs).map(packageOf));
  writeFileSync(join(out, "packages.json"), JSON.stringify([...packages].sort()));

  const sources = pathToFileURL(join(modules, "@pyscript/core/src/stdlib/pyscript.js"));
  mkdirSync(join(out, "python/pyscript"), { recursive: true });
  for (const [name, code] of Object.entries((await import(sources)).default.pyscript)) {
    writeFileSync(join(out, "python/pyscript", name), code);
  }
}

async function app() {
  const entryPoints = entries.map((entry) => {
    const at = entry.indexOf("=");
    return { out: entry.slice(0, at), in: entry.slice(at + 1) };
  });
  await esbuild.build({ ...common, entryPoints, outdir: out, alias: { "@site": siteScripts } });
}

await (job === "runtime" ? runtime() : app());
