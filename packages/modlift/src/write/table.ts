// Solutions as a table, with a row for each.

/** A wider table would wrap, so each solution then gets a block of its own. */
const MOST_COLUMNS = 120;

export interface SolutionRow {
  readonly cells: readonly string[];
  readonly multiplicity: number;
}

function* blocks(names: readonly string[], rows: readonly SolutionRow[]): Generator<string> {
  const width = Math.max(...names.map(({ length }) => length));
  for (const [index, { cells, multiplicity }] of rows.entries()) {
    yield `\nsolution ${index + 1}${multiplicity === 1 ? '' : `, multiplicity ${multiplicity}`}\n`;
    for (const [column, cell] of cells.entries()) yield `  ${names[column].padEnd(width)} = ${cell}\n`;
  }
}

/** There is a column for multiplicities if any is above 1. `indent` goes before each name at the head. */
export function* tableAsText(names: readonly string[], rows: readonly SolutionRow[], indent = ''): Generator<string> {
  if (rows.length === 0 || names.length === 0) return;
  const head = names.map((name) => indent + name);
  const table = rows.some(({ multiplicity }) => multiplicity > 1)
    ? [[...head, 'multiplicity'], ...rows.map(({ cells, multiplicity }) => [...cells, `${multiplicity}`])]
    : [head, ...rows.map(({ cells }) => cells)];
  const widths = table[0].map((_, column) => table.reduce((most, row) => Math.max(most, row[column].length), 0));
  if (names.length > 1 && widths.reduce((sum, width) => sum + width + 2, -2) > MOST_COLUMNS) {
    yield* blocks(names, rows);
    return;
  }
  for (const row of table) {
    const line = row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
    yield `${line.trimEnd()}\n`;
  }
}

/** An `array`, from names and cells that are LaTeX. */
export function* tableAsLatex(names: readonly string[], rows: readonly SolutionRow[]): Generator<string> {
  if (rows.length === 0) return;
  const header = [...names, '\\text{multiplicity}'];
  yield `\\[\n\\begin{array}{${'r'.repeat(header.length)}}\n  ${header.join(' & ')} \\\\ \\hline\n`;
  for (const { cells, multiplicity } of rows) yield `  ${[...cells, multiplicity].join(' & ')} \\\\\n`;
  yield '\\end{array}\n\\]\n';
}
