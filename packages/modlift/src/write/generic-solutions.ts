import { type OutputFormat, toLatex, writeJson } from '@modlift/formats';
import type { PolynomialRing } from '@modlift/polynomial';
import type { GenericSolutions } from '@modlift/solve';
import {
  describeGenericSolutions,
  type GenericSolution,
  listAssumptions,
  listGenericSolutions,
  parameterRingOf,
} from '../solve-parameters';
import { latexNotation } from './expressions';
import { familiesAsAlignments, familiesAsText } from './families';
import { counted, describeInfinite, describeUndone, describeVerdict } from './summary';

export { solveGenerically } from '../solve-parameters';

type Found = GenericSolutions<unknown>;

function describeCount({ variables }: PolynomialRing<unknown>, { dimension, count }: Found): string {
  if (count === null) return describeInfinite(variables, dimension);
  return count === 0 ? 'no solution' : counted(count, 'solution');
}

/** What is known beside the solutions and the assumptions. `familiesSwitch` is how a user asks for the families. */
export function summarizeGenericSolutions(
  ring: PolynomialRing<unknown>,
  found: Found,
  familiesSwitch: string,
): string[] {
  const names = parameterRingOf(ring).variables.join(', ');
  const scope = `for ${found.assuming.length > 0 ? 'generic' : 'all'} ${names}`;
  const undone = found.families === null ? [describeUndone(familiesSwitch)] : [];
  return [`${scope}: ${describeCount(ring, found)}`, ...undone];
}

function headOf(ring: PolynomialRing<unknown>, found: Found, mark: string): string {
  const lines = [...summarizeGenericSolutions(ring, found, '--families'), describeVerdict(found)];
  return lines.map((line) => `${mark} ${line}\n`).join('');
}

/** Such as `solution 1` and `solutions 2 to 4, multiplicity 2`. */
function titlesOf(solutions: readonly GenericSolution[]): string[] {
  let last = 0;
  return solutions.map(({ root, multiplicity }) => {
    const first = last + 1;
    last += root?.count ?? 1;
    const numbers = last > first ? `solutions ${first} to ${last}` : `solution ${first}`;
    return multiplicity > 1 ? `${numbers}, multiplicity ${multiplicity}` : numbers;
  });
}

function* asText(ring: PolynomialRing<unknown>, found: Found): Generator<string> {
  yield headOf(ring, found, '#');
  const conditions = listAssumptions(ring, found).map((f) => `${f} ≠ 0`);
  if (conditions.length > 0) yield `assuming ${conditions.join(conditions.join().length > 100 ? ',\n  ' : ', ')}\n`;
  const solutions = listGenericSolutions(found);
  const width = Math.max(...ring.variables.map(({ length }) => length));
  for (const [index, title] of titlesOf(solutions).entries()) {
    const { values, root } = solutions[index];
    yield `\n${title}\n`;
    if (root) yield `  for each root ${root.name} of ${root.polynomial}\n`;
    for (const [column, name] of ring.variables.entries()) {
      if (name !== root?.name) yield `  ${name.padEnd(width)} = ${values[column].text}\n`;
    }
  }
  yield* familiesAsText({ ring, families: found.families });
}

/** The assumptions and the solutions, each as a title and formulas for math mode. */
export function genericSolutionsAsLatex(
  ring: PolynomialRing<unknown>,
  found: Found,
): { title: string; lines: string[] }[] {
  const convert = toLatex(parameterRingOf(ring));
  const names = ring.variables.map(toLatex(ring));
  const solutions = listGenericSolutions(found, latexNotation);
  const conditions = listAssumptions(ring, found).map((f) => `${convert(f)} \\neq 0`);
  const blocks = titlesOf(solutions).map((title, index) => {
    const { values, root } = solutions[index];
    const lines = names.flatMap((name, column) => (name === root?.name ? [] : `${name} = ${values[column].text}`));
    return {
      title,
      lines: root ? [`\\text{for each root } ${root.name} \\text{ of } ${root.polynomial}`, ...lines] : lines,
    };
  });
  return [{ title: 'assuming', lines: conditions }, ...blocks];
}

function* asLatex(ring: PolynomialRing<unknown>, found: Found): Generator<string> {
  yield headOf(ring, found, '%');
  const rows = genericSolutionsAsLatex(ring, found).flatMap(({ title, lines }) =>
    lines.map((line, index) => `  ${index === 0 ? `\\text{${title}:} \\quad ` : ''}& ${line}`),
  );
  if (rows.length > 0) yield `\\begin{align*}\n${rows.join(' \\\\\n')}\n\\end{align*}\n`;
  yield* familiesAsAlignments({ ring, families: found.families });
}

/** The chunks of a file in one of `solutionFormats`. */
export function writeGenericSolutions(
  format: OutputFormat,
  ring: PolynomialRing<unknown>,
  found: Found,
): Iterable<string> {
  if (format === 'json') return writeJson(ring, { ...describeGenericSolutions(ring, found) });
  return (format === 'latex' ? asLatex : asText)(ring, found);
}
