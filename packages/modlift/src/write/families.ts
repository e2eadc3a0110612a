import { expressionToLatex } from '@modlift/formats/internal';
import type { PolynomialRing } from '@modlift/polynomial';
import { constantNamesOf } from '@modlift/polynomial/internal';
import type { Family, Value } from '@modlift/solve';
import { unknownsOf } from '../solve-numbers';
import { valueAsLatex, valueAsText } from './value';

/** Words, and then the formulas that they are about. */
export interface FamilyLine {
  readonly label: string;
  readonly formulas: readonly string[];
}

export interface FamilyBlock {
  readonly title: string;
  readonly lines: readonly FamilyLine[];
}

export interface WithFamilies {
  readonly ring: PolynomialRing<unknown>;
  readonly families?: readonly Family[] | null;
  readonly isTranslated?: boolean;
}

interface Notation {
  expression(text: string): string;
  value(value: Value): string;
}

/** Such a formula leaves out some points, which only the equations have. */
function dividesByUnknown(formula: string, { field }: PolynomialRing<unknown>): boolean {
  const names = /\/\D.*/.exec(formula)?.[0].match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
  return names.some((name) => !constantNamesOf(field).includes(name));
}

function linesOf(family: Family, found: WithFamilies, { expression, value }: Notation): FamilyLine[] {
  const unknowns = unknownsOf(found.ring);
  const { basis, free, parametrization, conditions, hasRealSolution, samples } = family;
  const formulas = Object.entries(parametrization ?? {}).map(([name, formula]) => `${name} = ${formula}`);
  const equations = basis.map((f) => `${f} = 0`);
  const divides = formulas.some((formula) => dividesByUnknown(formula, found.ring));
  const parts: [string, string[]][] = [
    ['', parametrization ? formulas : equations],
    ['free', free],
    ['from', parametrization && divides ? equations : []],
    [found.isTranslated ? 'if (not decided)' : 'if', conditions],
  ];
  return [
    ...parts.flatMap(([label, texts]) => (texts.length > 0 ? { label, formulas: texts.map(expression) } : [])),
    ...samples.map((values) => ({
      label: 'for example',
      formulas: values.map((one, index) => `${expression(unknowns[index])} = ${value(one)}`),
    })),
    ...(hasRealSolution === false ? [{ label: 'no real solution', formulas: [] }] : []),
  ];
}

function blocksOf(found: WithFamilies, notation: Notation): FamilyBlock[] {
  return (found.families ?? []).map((family, index) => ({
    title: `family ${index + 1}, of dimension ${family.dimension}`,
    lines: linesOf(family, found, notation),
  }));
}

/** Formulas share a line while that is no longer than this. */
const LONGEST_LINE = 100;

export function* familiesAsText(found: WithFamilies): Generator<string> {
  for (const { title, lines } of blocksOf(found, { expression: (text) => text, value: valueAsText })) {
    yield `\n${title}\n`;
    for (const { label, formulas } of lines) {
      const together = formulas.join(', ');
      if (label === '') for (const formula of formulas) yield `  ${formula}\n`;
      else if (formulas.length === 0) yield `  ${label}\n`;
      else
        yield `  ${label}:${together.length <= LONGEST_LINE ? ` ${together}` : formulas.map((one) => `\n    ${one}`).join('')}\n`;
    }
  }
}

/** The formulas are for math mode. */
export function familiesAsLatex(found: WithFamilies): FamilyBlock[] {
  return blocksOf(found, {
    expression: expressionToLatex([...found.ring.variables, ...constantNamesOf(found.ring.field)]),
    value: valueAsLatex,
  });
}

export function* familiesAsAlignments(found: WithFamilies): Generator<string> {
  for (const { title, lines } of familiesAsLatex(found)) {
    const cells = lines.flatMap(({ label, formulas }) =>
      label ? `\\text{${label}${formulas.length > 0 ? ': ' : ''}} ${formulas.join(', \\quad ')}`.trim() : formulas,
    );
    yield `\\begin{align*}\n${[`\\text{${title}}`, ...cells].map((cell) => `  & ${cell}`).join(' \\\\\n')}\n\\end{align*}\n`;
  }
}
