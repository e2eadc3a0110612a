import type { Block, Phrase, Row } from '../protocol';
import { html, math, phrase } from './dom';

/** KaTeX gets this long at a stretch, so that typing and scrolling go on while a long result appears. */
const TURN_MILLISECONDS = 12;

/** The leading term stands out. */
function termsOf({ lead, rest }: Row, ending = ''): HTMLElement[] {
  return [math(lead, { class: 'lead' }), ...(rest || ending ? [math(`{}${rest}${ending}`)] : [])];
}

function definition(name: string, value: HTMLElement): HTMLElement {
  return html('div', { class: 'definition' }, math(`${name} =`, { class: 'name' }), value);
}

function lineOf(tag: 'th' | 'td', cells: readonly Phrase[]): HTMLElement {
  return html('tr', {}, ...cells.map((cell) => html(tag, {}, ...phrase(cell))));
}

/** Appends a block, and pauses after each row. */
function* append(target: HTMLElement, block: Block): Generator<unknown> {
  if (block.kind === 'polynomials') {
    for (const [index, row] of block.rows.entries()) {
      yield target.appendChild(definition(`g_{${index + 1}}`, html('div', {}, ...termsOf(row))));
    }
  } else if (block.kind === 'ideal') {
    const value = html('div', {}, math('\\langle'));
    target.append(definition(block.name, value));
    for (const [index, row] of block.rows.entries()) {
      yield value.append(...termsOf(row, index + 1 < block.rows.length ? ',\\,' : '\\rangle'), ' ');
    }
    value.append(html('em', {}, block.note));
  } else if (block.kind === 'formulas') {
    for (const { title, latex } of block.rows) {
      if (title) target.append(html('p', {}, title));
      yield target.appendChild(
        html('div', { class: 'definition formula' }, html('div', {}, math(`\\displaystyle ${latex}`))),
      );
    }
  } else if (block.kind === 'table') {
    const body = html('tbody');
    const table = html('table', {}, html('thead', {}, lineOf('th', block.head)), body);
    target.append(html('div', { class: 'scrolls', tabindex: 0, role: 'group', 'aria-label': 'Solutions' }, table));
    for (const row of block.rows) yield body.appendChild(lineOf('td', row));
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
