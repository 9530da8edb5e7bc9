// Put in front of Material's search worker. Accents are dropped from every indexed word and from
// every query, so that "elastique" finds "élastique"; and what a marking names comes first.
import { markingResults } from "./search-markings.js";
import { unaccented } from "./words.js";

const SETUP = 0;
const QUERY = 2;
const RESULT = 3;

let index;
let first = [];

addEventListener("message", ({ data: message }) => {
  if (message.type === QUERY) {
    first = index ? markingResults(message.data, index) : [];
    message.data = unaccented(message.data);
  }
  if (message.type !== SETUP) return;
  index = message.data;
  const pipeline = self.lunr.Pipeline.prototype;
  const { run } = pipeline;
  pipeline.run = function (tokens) {
    return run.call(
      this,
      tokens.map((token) => token.update(unaccented)),
    );
  };
});

const post = self.postMessage.bind(self);
self.postMessage = (message) => {
  if (message.type === RESULT) {
    const isNew = ({ location }) => first.every((entry) => entry.location !== location);
    // The theme shows no text for a lone entry that is part of a page, so it joins the title.
    const groups = first.map(({ location, title, text }) => [
      { location, title: `${title}<br><small>${text}</small>`, text: "", score: 1, terms: {} },
    ]);
    message.data.items = [...groups, ...message.data.items.map((group) => group.filter(isNew))];
  }
  post(message);
};
