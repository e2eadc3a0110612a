import type { Phrase } from '../protocol';
import { html, phrase } from './dom';

/** Stacks the values of each row for as long as the table is wider than its box. */
function keepInside(box: HTMLElement, table: HTMLElement): void {
  let needed = 0;
  function fit(): void {
    if (!table.classList.contains('stacked')) needed = table.offsetWidth;
    if (box.clientWidth > 0) table.classList.toggle('stacked', needed > box.clientWidth);
  }
  // An observer must not itself change the sizes that it watches.
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  for (const element of [box, table]) observer.observe(element);
}

/** Appends a table of solutions, and pauses after each row. The roles are explicit, as stacking would take them away. */
export function* appendTable(
  target: HTMLElement,
  head: readonly Phrase[],
  rows: readonly (readonly Phrase[])[],
): Generator<unknown> {
  const heads = head.map((cell) => html('th', { role: 'columnheader' }, ...phrase(cell)));
  const names = head.map((cell) => {
    const name = phrase(cell.map((part) => (typeof part === 'string' ? part : { latex: `${part.latex} =` })));
    return html('span', { class: 'name', 'aria-hidden': 'true' }, ...name);
  });
  const body = html('tbody');
  const top = html('thead', {}, html('tr', { role: 'row' }, ...heads));
  const table = html('table', { role: 'table', 'aria-label': 'Solutions' }, top, body);
  keepInside(target.appendChild(html('div', { class: 'solutions' }, table)), table);
  for (const row of rows) {
    const cells = row.map((cell, index) =>
      html('td', { role: 'cell' }, names[index].cloneNode(true), html('div', { class: 'scrolls' }, ...phrase(cell))),
    );
    yield body.appendChild(html('tr', { role: 'row' }, ...cells));
  }
}
