import { write } from "./text";

/** Finds an element that the page's HTML is known to have. */
export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  return inside(document, `#${id}`, type);
}

export function inside<T extends Element>(root: ParentNode, selector: string, type: new () => T): T {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page has no ${selector}.`);
  return element;
}

export const part = (id: string): HTMLElement => byId(id, HTMLElement);

export function onClick(id: string, action: () => void): void {
  part(id).addEventListener("click", action);
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className = "",
  text = "",
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  write(element, text);
  return element;
}
