// Makes the browser's storage safe to use, and the same for all pages.
const YEAR_S = 365 * 24 * 3600;

export function guardStorage() {
  const replace = (name, value) =>
    Object.defineProperty(window, name, { value, configurable: true });
  for (const name of ["localStorage", "sessionStorage"]) {
    try {
      window[name].getItem("");
    } catch {
      // The theme's scripts, search included, stop at the first refusal.
      replace(name, { getItem: () => null, setItem() {}, removeItem() {} });
    }
  }
  if (location.protocol === "file:") replace("localStorage", withCookies(localStorage));
}

// From file://, Firefox gives each page its own storage but shares cookies. Chromium does the reverse.
function withCookies(storage) {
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
