/**
 * Today's date in the page's language.
 * @param {"medium" | "long"} dateStyle
 */
export const today = (dateStyle) =>
  new Date().toLocaleDateString(document.documentElement.lang, { dateStyle });
