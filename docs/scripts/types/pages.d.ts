// What a page's scripts, the theme and Python leave on `window` for each other.
import type { PyodideInterface } from "@generated/pyodide";
import type { Python, PythonBridge } from "../python.js";

declare global {
  interface Window {
    /** Tells the page's inline scripts that app.js has come. */
    couplingsScript?: boolean;
    /** Set by a tool's `page.js`, and called once the page is parsed. */
    couplingsTool?: (app: HTMLElement, python: Python) => void;
    /** Called by each runtime file of the offline bundle, with its content in base 64. */
    couplingsFile: (path: string, encoded: string) => void;
    /** Called by calc/browser.py. */
    couplingsStarted: (bridge: PythonBridge) => void;
    /** Read by calc/browser.py, and by Pyodide and PyScript as bundle.mjs leaves them. */
    couplingsLoaded: {
      language: string;
      fetch: () => Promise<{ ok: boolean; arrayBuffer: () => ArrayBuffer }>;
      instantiate: (response: unknown, imports: WebAssembly.Imports) => Promise<unknown>;
      starting?: Promise<PyodideInterface>;
      pyodide?: PyodideInterface;
    };
    /** The theme's notice of a new page. */
    document$: { next: (page: Document) => void };
  }

  interface Navigator {
    connection?: { saveData: boolean };
  }
}
