// Makes the browser's storage safe to use, and the same for all pages.

/** @typedef {Pick<Storage, "getItem" | "setItem" | "removeItem">} SimpleStorage */

const YEAR_S = 365 * 24 * 3600;

export function guardStorage() {
  /** @type {(name: string, value: SimpleStorage) => void} */
  const replace = (name, value) =>
    Object.defineProperty(window, name, { value, configurable: true });
  for (const name of /** @type {const} */ (["localStorage", "sessionStorage"])) {
    try {
      window[name].getItem("");
    } catch {
      // The theme's scripts, search included, stop at the first refusal.
      replace(name, { getItem: () => null, setItem() {}, removeItem() {} });
    }
  }
  if (location.protocol === "file:") replace("localStorage", withCookies(localStorage));
}

/**
 * Storage that is kept in cookies too. From file://, Firefox gives each page its own storage but
 * shares cookies. Chromium does the reverse.
 * @param {Storage} storage
 * @returns {SimpleStorage}
 */
function withCookies(storage) {
  /** @type {(key: string, value: string, seconds: number) => void} */
  const write = (key, value, seconds) => {
    // biome-ignore lint/suspicious/noDocumentCookie: the theme needs its answer at once.
    document.cookie = `${encodeURIComponent(key)}=${encodeURIComponent(value)};path=/;max-age=${seconds}`;
  };
  return {
    getItem: (key) =>
      new URLSearchParams(document.cookie.replaceAll("; ", "&")).get(key) ?? storage.getItem(key),
    setItem(key, value) {
      write(key, value, YEAR_S);
      storage.setItem(key, value);
    },
    removeItem(key) {
      write(key, "", 0);
      storage.removeItem(key);
    },
  };
}
