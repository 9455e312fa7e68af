// A query's results in order: exact figures, then acts by number, then words. Details are fetched a few at a time.
import { byFigure, byNumber } from "./exact.js";
import { readQuery } from "./query.js";
import { byWords } from "./text.js";

/**
 * @typedef {{url: string, title: string, text: string, source: string}} Hit
 * @typedef {() => Promise<Hit[]>} Source The hits on one page.
 */

const PAGES_AT_ONCE = 6;
const MOST_PAGES_TRIED = 18;

export class Results {
  #seen = new Set();

  /**
   * @param {Source[]} sources
   * @param {boolean} isFigure
   */
  constructor(sources, isFigure) {
    this.sources = sources;
    this.isFigure = isFigure;
  }

  /** @param {string} typed */
  static async of(typed) {
    const query = readQuery(typed);
    const [figures, numbers, words] = await Promise.all([byFigure(query), byNumber(query), byWords(query)]);
    return new Results([...numbers, ...figures, ...words], query.figure !== null && !query.words.length);
  }

  get hasMore() {
    return this.sources.length > 0;
  }

  async next() {
    /** @type {Hit[]} */
    const hits = [];
    for (let tried = 0; this.hasMore && !hits.length && tried < MOST_PAGES_TRIED; tried += PAGES_AT_ONCE) {
      const pages = await Promise.all(this.sources.splice(0, PAGES_AT_ONCE).map((source) => source()));
      hits.push(...pages.flat().filter(({ url }) => !this.#seen.has(url) && this.#seen.add(url)));
    }
    return hits;
  }
}
