import { type OutputFormat, toLatex, writeJson } from '@modlift/formats';
import { describeSolutions, type NumberSolutions, unknownsOf } from '../solve-numbers';
import { familiesAsAlignments, familiesAsText } from './families';
import { describeVerdict, summarizeSolutions } from './summary';
import { tableAsLatex, tableAsText } from './table';
import { valueAsLatex, valueAsText } from './value';

export const solutionFormats = ['text', 'json', 'latex'] as const;

function* headOf(found: NumberSolutions, mark: string): Generator<string> {
  const lines = summarizeSolutions(found, { complex: '--complex', families: '--families' });
  for (const line of [...lines, describeVerdict(found)]) yield `${mark} ${line}\n`;
}

function* solutionsAsText(found: NumberSolutions): Generator<string> {
  yield* headOf(found, '#');
  const signed = (text: string): string => (text.startsWith('-') ? text : ` ${text}`);
  const rows = found.solutions.map(({ values, multiplicity }) => ({
    cells: values.map((value) => signed(valueAsText(value))),
    multiplicity,
  }));
  if (new Set(rows.map(({ cells }) => cells.join())).size < rows.length) {
    yield '# some solutions agree in all these digits (--digits shows more)\n';
  }
  yield* tableAsText(unknownsOf(found.ring), rows, ' ');
  yield* familiesAsText(found);
}

function* solutionsAsLatex(found: NumberSolutions): Generator<string> {
  const { ring, solutions } = found;
  yield* headOf(found, '%');
  const rows = solutions.map(({ values, multiplicity }) => ({ cells: values.map(valueAsLatex), multiplicity }));
  yield* tableAsLatex(unknownsOf(ring).map(toLatex(ring)), rows);
  yield* familiesAsAlignments(found);
}

/** The chunks of a file in one of `solutionFormats`. */
export function writeSolutions(format: OutputFormat, found: NumberSolutions): Iterable<string> {
  if (format === 'json') return writeJson(found.ring, describeSolutions(found, false));
  return (format === 'latex' ? solutionsAsLatex : solutionsAsText)(found);
}
