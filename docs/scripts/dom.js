// Finding and making elements, with their types. An element of another kind than the one asked
// for, which is `HTMLElement` unless it is given, is an error.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/**
 * @template {Element} [Kind=HTMLElement]
 * @param {unknown} element
 * @param {new () => Kind} [kind]
 * @returns {Kind}
 */
export function asKind(element, kind) {
  const wanted = kind ?? HTMLElement;
  if (!(element instanceof wanted)) throw new TypeError(`${element} is no ${wanted.name}`);
  return /** @type {Kind} */ (element);
}

/**
 * The first match, which must be there.
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} area
 * @param {string} selector
 * @param {new () => Kind} [kind]
 * @returns {NoInfer<Kind>}
 */
export function find(area, selector, kind) {
  const element = area.querySelector(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return asKind(element, kind);
}

/**
 * The first match, if there is one.
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} area
 * @param {string} selector
 * @param {new () => Kind} [kind]
 * @returns {NoInfer<Kind> | null}
 */
export function findIfAny(area, selector, kind) {
  const element = area.querySelector(selector);
  return element && asKind(element, kind);
}

/**
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} area
 * @param {string} selector
 * @param {new () => Kind} [kind]
 * @returns {NoInfer<Kind>[]}
 */
export const findAll = (area, selector, kind) =>
  Array.from(area.querySelectorAll(selector), (element) => asKind(element, kind));

/**
 * The element itself or its nearest ancestor that matches, if there is one.
 * @template {Element} [Kind=HTMLElement]
 * @param {Element} element
 * @param {string} selector
 * @param {new () => Kind} [kind]
 * @returns {NoInfer<Kind> | null}
 */
export function closest(element, selector, kind) {
  const found = element.closest(selector);
  return found && asKind(found, kind);
}

/**
 * @param {unknown} element
 * @returns {element is Control}
 */
export const isControl = (element) =>
  element instanceof HTMLInputElement ||
  element instanceof HTMLSelectElement ||
  element instanceof HTMLTextAreaElement;

/** @param {unknown} element */
export function asControl(element) {
  if (!isControl(element)) throw new TypeError(`${element} is no control`);
  return element;
}

/**
 * @param {Control} control
 * @returns {control is HTMLInputElement & { type: "checkbox" }}
 */
export const isCheckbox = (control) => control.type === "checkbox";

/**
 * Listens within an area. The listener gets the element that the event came from, then the event.
 * @template {keyof HTMLElementEventMap} Type
 * @param {EventTarget} area
 * @param {Type} type
 * @param {(target: HTMLElement | SVGElement, event: HTMLElementEventMap[Type]) => unknown} listener
 * @param {AddEventListenerOptions} [options]
 */
export function on(area, type, listener, options) {
  /** @param {Event} event */
  const withTarget = (event) => {
    const { target } = event;
    if (target instanceof HTMLElement || target instanceof SVGElement) {
      listener(target, /** @type {HTMLElementEventMap[Type]} */ (event));
    }
  };
  area.addEventListener(type, withTarget, options);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
