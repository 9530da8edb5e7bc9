/** What publish/service_worker.py puts above the service worker's code. */
declare var RELEASE: {
  version: string;
  id: string;
  pages: string[];
  runtime: { path: string; sha256: string; size: number; onDemand: boolean }[];
};

/** What we use of the library in the theme's search worker. */
declare namespace lunr {
  interface Token {
    update(change: (text: string) => string): Token;
  }
  class Pipeline {
    run(tokens: Token[]): Token[];
  }
}
