import type { PolynomialRing } from '@modlift/polynomial';
import { minimalPolynomialOf } from '../read/ring';
import { rename } from './rename';
import { type Printed, separated } from './separated';
import { singularWords } from './singular-words';

interface Declaration {
  /** Comments, and the statements that declare the ring. */
  readonly head: string;
  /** Rewrites a polynomial with the names that Singular accepts, if these are not its own. */
  readonly rewrite?: (text: string) => string;
  /** The name, or one like it that no variable has. */
  readonly unused: (name: string) => string;
}

export function declareRing<T>({ field, variables, ordering }: PolynomialRing<T>, notes: string[]): Declaration {
  const names = field.generator ? [...variables, field.generator.name] : variables;
  const reserved = new Set(singularWords.split(/\s+/));
  const stemOf = (name: string): string => name.replace(/\(.*/s, '');
  const { changes, spell, rewrite } = rename(names, (name) => {
    const stem = stemOf(name);
    return /^[A-Za-z]\w*(?:\(\d+\))*$/.test(name) && !reserved.has(stem) && (stem === name || !names.includes(stem));
  });
  const unused = (name: string): string =>
    names.some((old) => stemOf(spell(old)) === name) ? unused(`${name}_`) : name;

  const renamed = [...changes].map(([from, to]) => `${from.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')} is written ${to}`);
  const lines = [notes, renamed].filter((line) => line.length > 0).map((line) => `// ${line.join(', ')}\n`);
  const coefficients = field.generator ? `(0,${spell(field.generator.name)})` : field.characteristic;
  lines.push(`ring ${unused('R')} = ${coefficients}, (${variables.map(spell).join(',')}), ${ordering.name};\n`);
  const minimal = minimalPolynomialOf(field);
  if (minimal) lines.push(`minpoly = ${rewrite?.(minimal) ?? minimal};\n`);
  return { head: lines.join(''), rewrite, unused };
}

/** A script that declares the ring and the ideal. */
export function* writeSingular<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
  notes: string[],
): Generator<string | Text> {
  const { head, rewrite, unused } = declareRing(ring, notes);
  yield `${head}ideal ${unused('I')} =\n  `;
  yield* separated(polynomials, ',\n  ', rewrite);
  yield ';\n';
}
