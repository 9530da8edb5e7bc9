// The same folding as calc/text/folding.py, for searches that run without Python.

/** @param {string} text */
export const unaccented = (text) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("œ", "oe");

/** @param {string} text */
export const fold = (text) =>
  unaccented(text.toLowerCase())
    .replace(/([^\p{L}\p{N}]|[ºª])+/gu, " ")
    .trim();
