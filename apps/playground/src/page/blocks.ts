import type { Block, Line, Row } from '../protocol';
import { html, math, phrase } from './dom';
import { shrinkToFit } from './shrink';
import { appendTable } from './table';

/** KaTeX gets this long at a stretch, so that typing and scrolling go on while a long result appears. */
const TURN_MILLISECONDS = 12;

/** What cannot be broken into lines that fit scrolls by itself. */
const scrolling = (...children: HTMLElement[]): HTMLElement => html('div', { class: 'scrolls' }, ...children);

/** The leading term stands out. */
function termsOf({ lead, rest }: Row, ending = ''): HTMLElement[] {
  return [math(lead, { class: 'lead' }), ...(rest || ending ? [math(`{}${rest}${ending}`)] : [])];
}

function definition(name: string, value: HTMLElement): HTMLElement {
  return html('div', { class: 'definition' }, math(`${name} =`, { class: 'name' }), value);
}

/** Without a label the formulas are the family itself, and each has a line. */
function lineOf({ label, formulas }: Line): HTMLElement {
  const isList = (index: number): boolean => label !== '' && index + 1 < formulas.length;
  const items = formulas.map((latex, index) => scrolling(math(isList(index) ? `${latex},` : latex)));
  const words = label ? [html('em', {}, formulas.length > 0 ? `${label}:` : label)] : [];
  return html('div', { class: label ? 'line labelled' : 'line' }, ...words, ...items);
}

/** Appends a block, and pauses after each row. */
function* append(target: HTMLElement, block: Block): Generator<unknown> {
  if (block.kind === 'polynomials') {
    for (const [index, row] of block.rows.entries()) {
      yield target.appendChild(definition(`g_{${index + 1}}`, scrolling(...termsOf(row))));
    }
  } else if (block.kind === 'ideal') {
    const value = scrolling(math('\\langle'));
    target.append(definition(block.name, value));
    for (const [index, row] of block.rows.entries()) {
      yield value.append(...termsOf(row, index + 1 < block.rows.length ? ',\\,' : '\\rangle'), ' ');
    }
    value.append(html('em', {}, block.note));
  } else if (block.kind === 'formulas') {
    for (const { title, latex } of block.rows) {
      if (title) target.append(html('p', {}, title));
      yield target.appendChild(
        shrinkToFit(html('div', { class: 'definition formula' }, scrolling(math(`\\displaystyle ${latex}`)))),
      );
    }
  } else if (block.kind === 'table') {
    yield* appendTable(target, block.head, block.rows);
  } else if (block.kind === 'lines') {
    for (const row of block.rows) yield target.appendChild(shrinkToFit(lineOf(row)));
  } else if (block.kind === 'heading') {
    target.append(html('h3', { class: 'caption' }, block.title));
  } else {
    target.append(html('p', {}, ...phrase(block.phrase)));
  }
}

/** Typesets blocks into an element of the page, and gives up if that is removed. */
export async function typesetBlocks(target: HTMLElement, blocks: readonly Block[]): Promise<void> {
  let turn = performance.now();
  for (const block of blocks) {
    for (const _ of append(target, block)) {
      if (performance.now() - turn < TURN_MILLISECONDS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      if (!target.isConnected) return;
      turn = performance.now();
    }
  }
}
