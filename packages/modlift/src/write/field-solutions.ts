import { type OutputFormat, toLatex, writeJson } from '@modlift/formats';
import { describeField } from '@modlift/formats/internal';
import type { PolynomialRing } from '@modlift/polynomial';
import { minimalPolynomialOf } from '@modlift/polynomial/internal';
import { describeFieldSolutions, type FieldSolutions } from '../solve-finite';
import { familiesAsAlignments, familiesAsText } from './families';
import { counted, describeUndone, describeVerdict } from './summary';
import { tableAsLatex, tableAsText } from './table';

/** What is known beside the list: of the solutions in the field, and of those over its algebraic closure. */
export function summarizeFieldSolutions(variables: readonly string[], found: FieldSolutions, field: string): string[] {
  const { dimension, count, solutions, complete } = found;
  const listed =
    solutions.length === 0 ? `no solution in ${field}` : `${counted(solutions.length, 'solution')} in ${field}`;
  if (count === 0) return [`${listed}, nor in its algebraic closure`];
  if (count !== null) return [count > solutions.length ? `${listed}, of ${count} in its algebraic closure` : listed];
  const closure = `in its algebraic closure, the solutions for ${variables.join(', ')} form a set of dimension ${dimension}`;
  if (complete) return [listed, closure];
  return [
    solutions.length > 0 ? `the first ${listed}: there are more` : `too many candidates to try in ${field}`,
    closure,
  ];
}

function* withSummary<T>(ring: PolynomialRing<T>, found: FieldSolutions, mark: string): Generator<string> {
  const { field, variables } = ring;
  const lines = summarizeFieldSolutions(variables, found, describeField(field));
  if (!found.complete && found.solutions.length > 0) lines[0] += ' (--max-solutions lists them)';
  if (found.families === null) lines.push(describeUndone('--families'));
  if (field.generator) lines.push(`${field.generator.name} is a root of ${minimalPolynomialOf(field)}`);
  for (const line of [...lines, describeVerdict(found)]) yield `${mark} ${line}\n`;
  const convert = mark === '%' ? toLatex(ring) : (text: string): string => text;
  const rows = found.solutions.map(({ values, multiplicity }) => ({ cells: values.map(convert), multiplicity }));
  yield* (mark === '%' ? tableAsLatex : tableAsText)(variables.map(convert), rows);
  yield* (mark === '%' ? familiesAsAlignments : familiesAsText)({ ring, families: found.families });
}

/** The chunks of a file in one of `solutionFormats`. */
export function writeFieldSolutions<T>(
  format: OutputFormat,
  ring: PolynomialRing<T>,
  found: FieldSolutions,
): Iterable<string> {
  if (format !== 'json') return withSummary(ring, found, format === 'latex' ? '%' : '#');
  const described = describeFieldSolutions(ring.variables, found);
  const solutions = described.solutions.map(({ real, multiplicity, values }) => ({ real, multiplicity, values }));
  return writeJson(ring, { ...described, solutions });
}
