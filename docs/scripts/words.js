// The same folding as calc/language/folding.py, for searches that run without Python.
export const unaccented = (text) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("œ", "oe");

export const fold = (text) =>
  unaccented(text.toLowerCase())
    .replace(/([^\p{L}\p{N}]|[ºª])+/gu, " ")
    .trim();
