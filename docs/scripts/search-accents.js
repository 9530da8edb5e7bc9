// Put in front of Material's search worker, so that "elastique" finds "élastique":
// accents are dropped from every indexed word and from every query.
import { unaccented } from "./words.js";

const SETUP = 0;
const QUERY = 2;

addEventListener("message", ({ data: message }) => {
  if (message.type === QUERY) message.data = unaccented(message.data);
  if (message.type !== SETUP) return;
  const pipeline = self.lunr.Pipeline.prototype;
  const { run } = pipeline;
  pipeline.run = function (tokens) {
    return run.call(this, tokens.map((token) => token.update(unaccented)));
  };
});
