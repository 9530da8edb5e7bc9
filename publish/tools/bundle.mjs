// Bundles the browser's JavaScript with esbuild.
// Usage: node bundle.mjs TOOLCHAIN runtime OUT
//        node bundle.mjs TOOLCHAIN app OUT SITE_SCRIPTS NAME=FILE...
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** @import { BuildOptions, Plugin } from "@generated/esbuild" */

const [toolchain, job, out, siteScripts, ...entries] = process.argv.slice(2);
/** @type {typeof import("@generated/esbuild")} */
const esbuild = createRequire(join(toolchain, "package.json"))("esbuild");
const modules = join(toolchain, "node_modules");
/** @satisfies {BuildOptions} */
const COMMON = {
  bundle: true,
  minify: true,
  charset: "utf8",
  logLevel: "error",
  // A checkout has a tsconfig.json and a wheel has none. Both must give the same site.
  tsconfigRaw: {},
};

const EMPTY = "export default {};";
const NOTHING = "export default null;";
/**
 * The files of PyScript that the pages do without, and what stands in for each.
 * A `*` is any one name.
 */
const CUTS = {
  // Its Python comes precompiled, instead of being written out and compiled at each load.
  "@pyscript/core/src/stdlib.js": 'export const stdlib = "", optional = "";',
  // No editor, terminal or error overlay.
  "@pyscript/core/src/plugins.js": EMPTY,
  "@pyscript/core/src/plugins/codemirror.js": NOTHING,
  "@pyscript/core/src/plugins/donkey.js": NOTHING,
  "polyscript/esm/3rd-party/*.js": EMPTY,
  "polyscript/esm/interpreter/pyodide_graph.js": EMPTY,
  // Its package cache opens IndexedDB, which never answers when storage is turned off.
  "@webreflection/idb-map/*.js":
    "export default class extends Map { constructor() { super() } sync() {} close() {} }",
};

/**
 * Stops the build if an upgrade has left one of our changes with nothing to change.
 * @param {string} kind
 * @param {string[]} unmatched
 */
function requireMatches(kind, unmatched) {
  for (const name of unmatched) console.error(`This ${kind} no longer matches anything: ${name}`);
  if (unmatched.length) process.exit(1);
}

/**
 * Makes the cuts, and takes each that it has made out of `unmatched`.
 * @param {Set<string>} unmatched
 * @returns {Plugin}
 */
const cutting = (unmatched) => ({
  name: "cuts",
  setup(build) {
    for (const [path, contents] of Object.entries(CUTS)) {
      // A slash may be a backslash on Windows.
      const pattern = path.replaceAll(".", "\\.").replaceAll("/", ".").replace("*", "\\w+");
      build.onLoad({ filter: new RegExp(`${pattern}$`) }, () => {
        unmatched.delete(path);
        return { contents };
      });
    }
  },
});

/**
 * Bundles one of the runtime's modules as `name`, and returns the files that went into it.
 * @param {string} name
 * @param {string} entry
 * @param {BuildOptions & { define: Record<string, string> }} options
 */
async function bundleModule(name, entry, options) {
  const outfile = join(out, name);
  const { metafile } = await esbuild.build({
    ...COMMON,
    ...options,
    format: "esm",
    absWorkingDir: toolchain,
    entryPoints: [join(modules, entry)],
    outfile,
    metafile: true,
  });
  const code = readFileSync(outfile, "utf8").slice(options.banner?.js.length);
  const unused = Object.keys(options.define).filter((key) => !code.includes(options.define[key]));
  requireMatches(`define in ${name}`, unused);
  return Object.keys(metafile?.inputs ?? {});
}

async function bundlePyScript() {
  const unmatched = new Set(Object.keys(CUTS));
  const inputs = await bundleModule("pyscript.mjs", "@pyscript/core/src/core.js", {
    plugins: [cutting(unmatched)],
    // It would search every change to the page for more Python. Ours is there before it loads.
    define: { MutationObserver: "Unobserving" },
    banner: { js: "class Unobserving { observe() {} }" },
  });
  requireMatches("cut in PyScript", [...unmatched]);
  const packages = inputs.map((path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]);
  writeFileSync(join(out, "packages.json"), JSON.stringify([...new Set(packages)].sort()));
}

const bundlePyodide = () =>
  bundleModule("pyodide.mjs", "pyodide/pyodide.mjs", {
    external: ["node:*", "ws"],
    // The page has already fetched, verified and compiled what Pyodide would ask for.
    define: {
      fetch: "globalThis.couplingsLoaded.fetch",
      "WebAssembly.instantiateStreaming": "globalThis.couplingsLoaded.instantiate",
    },
  });

/** Writes out PyScript's own Python, for the build to precompile. */
async function extractPython() {
  const { href } = pathToFileURL(join(modules, "@pyscript/core/src/stdlib/pyscript.js"));
  /** @type {Record<string, string>} */
  const sources = (await import(href)).default.pyscript;
  mkdirSync(join(out, "python/pyscript"), { recursive: true });
  for (const [name, code] of Object.entries(sources)) {
    writeFileSync(join(out, "python/pyscript", name), code);
  }
}

async function bundleSite() {
  const entryPoints = entries.map((entry) => {
    const at = entry.indexOf("=");
    return { out: entry.slice(0, at), in: entry.slice(at + 1) };
  });
  await esbuild.build({ ...COMMON, entryPoints, outdir: out, alias: { "@site": siteScripts } });
}

if (job === "runtime") {
  await bundlePyScript();
  await bundlePyodide();
  await extractPython();
} else await bundleSite();
