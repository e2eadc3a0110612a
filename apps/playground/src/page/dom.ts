// All text enters the page through this file, as text nodes or through KaTeX, and never as markup.
import katex from 'katex';
import type { Phrase } from '../protocol';

type Attributes = Record<string, string | number>;

function fill<E extends Element>(node: E, attributes: Attributes, children: readonly (Node | string)[]): E {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, `${value}`);
  node.append(...children);
  return node;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Attributes,
  ...children: (Node | string)[]
): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

export function button(
  label: string,
  action: (pressed: HTMLButtonElement) => unknown,
  attributes: Attributes = {},
): HTMLButtonElement {
  const node = html('button', { type: 'button', ...attributes }, label);
  node.addEventListener('click', () => action(node));
  return node;
}

export function math(latex: string, attributes: Attributes = {}): HTMLElement {
  const node = html('span', attributes);
  katex.render(latex, node, { throwOnError: false, strict: false, trust: false });
  return node;
}

export function phrase(parts: Phrase): (Node | string)[] {
  return parts.map((part) => (typeof part === 'string' ? part : math(part.latex)));
}
