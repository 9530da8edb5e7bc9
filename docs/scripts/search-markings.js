// What a query means as a marking, by the index that publish/search.py makes.
import { fold } from "./words.js";

/** @typedef {{ location: string, title: string, text: string }} SearchEntry */
/**
 * @typedef {object} Markings
 * @property {Record<string, number[]>} sizes For each spelling, the numbers of its entries.
 * @property {string[]} fillers Words that a spelling leaves out.
 * @property {[pattern: string, family: string, isBare: boolean][]} foreign Other makers' couplings.
 * @property {string} wear A pattern for the names of wear parts.
 * @property {string} title
 * @property {string} text
 * @property {string} measured
 */
/** @typedef {{ config: { markings: Markings }, docs: SearchEntry[] }} SearchIndex */

const MOST_WORDS = 6;
const MEASUREMENTS = /[ø⌀∅] ?\d|^[\d\s.,/"]+(mm|in)?\s*[x×]\s*\d/i;

/**
 * The entries of the longest run of words that spells a size of ours.
 * @param {string} query
 * @param {SearchIndex} index
 */
function sizesIn(query, { config, docs }) {
  const { sizes, fillers } = config.markings;
  // A size that goes on, as in 40/200 or 24.5, is another. ¶ marks the joint.
  const marked = query.toLowerCase().replace(/(\d)(\s*\/\s*|[.,])(?=\d)/g, "$1 ¶ ");
  const words = (marked.match(/\p{L}+|\d+|¶/gu) ?? [])
    .map((word) => fold(word) || word)
    .filter((word) => !fillers.includes(word));
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    for (let at = 0; at + count <= words.length; at++) {
      const run = words.slice(at, at + count).filter((word) => word !== "¶");
      const key = run.join(" ").replace(/([a-z]) (?=[a-z])/g, "$1");
      const goesOn = words.slice(at + count - 1, at + count + 1).includes("¶");
      if (Object.hasOwn(sizes, key) && !goesOn) return sizes[key].map((entry) => docs[entry]);
    }
  }
  return [];
}

/**
 * The results that go before those of the text's own search.
 * @param {string} query
 * @param {SearchIndex} index
 * @returns {SearchEntry[]}
 */
export function markingResults(query, index) {
  const { markings } = index.config;
  const folded = fold(query);
  /** @param {string} title */
  const toReplace = (title) => ({
    location: `replace.html#installed=${encodeURIComponent(query)}`,
    title,
    text: markings.text,
  });
  /** @param {string} name */
  const named = (name) => toReplace(markings.title.replace("{name}", name));
  const foreign = markings.foreign
    .filter(([pattern]) => new RegExp(pattern).test(folded))
    .map(([, family, isBare]) => ({ family, isBare }));
  const branded = foreign.find(({ isBare }) => !isBare);
  if (branded) return [named(branded.family)];
  const sizes = sizesIn(query, index);
  if (sizes.length > 1) return sizes;
  if (sizes.length) {
    const [size, replacing] = [sizes[0], named(sizes[0].title)];
    return new RegExp(markings.wear).test(folded) ? [replacing, size] : [size, replacing];
  }
  if (MEASUREMENTS.test(query)) return [toReplace(markings.measured)];
  return foreign.length ? [named(foreign[0].family)] : [];
}
