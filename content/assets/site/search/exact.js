// Figures and acts' numbers, from an exact index of our own: a full-text search would offer near misses.
import { cardOf, linkTo, searchData } from "../cards.js";
import { folded } from "./query.js";

/** @import { Hit, Source } from "./results.js" */
/** @import { Query } from "./query.js" */

const NAMESAKES_RANKED = 8;

/** @param {string} text The same CRC-32 as Python's zlib gives. */
function crc32(text) {
  let crc = -1;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/**
 * @param {string} key
 * @returns {Promise<string[]>}
 */
export async function documentsUnder(key) {
  const { shards } = await searchData("keys");
  return (await searchData(`keys/${crc32(key) % shards}`))[key] ?? [];
}

/**
 * @param {string} id
 * @returns {Promise<Hit>}
 */
async function documentHit(id) {
  const card = await cardOf(id);
  return { url: linkTo(card), title: card.name, text: card.summary, source: "" };
}

/**
 * Acts may share a number or a figure. The one that has more of the query's other words, such as a year or a region, goes first.
 * @param {string[]} ids
 * @param {string[]} hints
 */
async function ranked(ids, hints) {
  if (!hints.length) return ids;
  const scored = await Promise.all(
    ids.slice(0, NAMESAKES_RANKED).map(async (id) => {
      const { name, requisites, regions } = await cardOf(id);
      const text = folded(`${name} ${requisites} ${regions}`);
      return { id, score: hints.filter((word) => text.includes(word.slice(0, 5))).length };
    }),
  );
  return [...scored.sort((a, b) => b.score - a.score).map(({ id }) => id), ...ids.slice(NAMESAKES_RANKED)];
}

/**
 * @param {Query} query
 * @returns {Promise<Source[]>}
 */
export async function byNumber({ numbers, hints }) {
  const ids = [...new Set((await Promise.all(numbers.map(documentsUnder))).flat())];
  return (await ranked(ids, hints)).map((id) => async () => [await documentHit(id)]);
}

/**
 * @param {Query} query
 * @returns {Promise<Source[]>}
 */
export async function byFigure({ figure, unit, hints }) {
  if (figure === null) return [];
  return (await ranked(await documentsUnder(figure), hints)).map((id) => async () => {
    const card = await cardOf(id);
    return card.cells
      .filter(({ spellings }) => figure in spellings && (!unit || unit.test(spellings[figure])))
      .map((cell) => {
        const asked = cell.spellings[figure];
        const converted = asked === cell.unit ? "" : ` = ${figure.replace(".", ",")} ${asked}`;
        const source = [card.name, cell.reference].filter(Boolean).join(" · ");
        return { url: linkTo(card, cell), title: `${cell.figure} ${cell.unit}${converted}`, text: cell.title, source };
      });
  });
}
