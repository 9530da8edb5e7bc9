// What a query means as a marking, by the index that publish/search.py makes.
import { fold } from "./words.js";

const MOST_WORDS = 6;
const MEASUREMENTS = /[ø⌀∅] ?\d|^[\d\s.,/"]+(mm|in)?\s*[x×]\s*\d/i;

// The entries of the longest run of words that spells a size of ours.
function sizesIn(query, { sizes, fillers }, docs) {
  // A size that goes on, as in 40/200 or 24.5, is another.
  const marked = query.toLowerCase().replace(/(\d)(\s*\/\s*|[.,])(?=\d)/g, "$1 ¶ ");
  const words = (marked.match(/\p{L}+|\d+|¶/gu) ?? [])
    .map((word) => fold(word) || word)
    .filter((word) => !fillers.includes(word));
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    for (let at = 0; at + count <= words.length; at++) {
      const run = words.slice(at, at + count).filter((word) => word !== "¶");
      const key = run.join(" ").replace(/([a-z]) (?=[a-z])/g, "$1");
      if (Object.hasOwn(sizes, key) && !words.slice(at + count - 1, at + count + 1).includes("¶"))
        return sizes[key].map((entry) => docs[entry]);
    }
  }
  return [];
}

// The results that go before those of the text's own search.
export function markingResults(query, { config: { markings }, docs }) {
  const folded = fold(query);
  const foreign = (bare) =>
    markings.foreign.find((known) => known[2] === bare && new RegExp(known[0]).test(folded));
  const toReplace = (title) => ({
    location: `replace.html#installed=${encodeURIComponent(query)}`,
    title,
    text: markings.text,
  });
  const named = (name) => toReplace(markings.title.replace("{name}", name));
  if (foreign(false)) return [named(foreign(false)[1])];
  const sizes = sizesIn(query, markings, docs);
  if (sizes.length > 1) return sizes;
  if (sizes.length)
    return new RegExp(markings.wear).test(folded)
      ? [named(sizes[0].title), ...sizes]
      : [...sizes, named(sizes[0].title)];
  if (MEASUREMENTS.test(query)) return [toReplace(markings.measured)];
  return foreign(true) ? [named(foreign(true)[1])] : [];
}
