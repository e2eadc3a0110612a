import type { PolynomialRing } from '@modlift/polynomial';
import { minimalPolynomialOf } from '../read/ring';
import { rename } from './rename';
import { separated } from './separated';
import { singularWords } from './singular-words';

/** A script that declares the ring and the ideal. */
export function* writeSingular<T>(
  { field, variables, ordering }: PolynomialRing<T>,
  polynomials: Iterable<string>,
  notes: string[],
): Generator<string> {
  const names = field.generator ? [...variables, field.generator.name] : variables;
  const reserved = new Set(singularWords.split(/\s+/));
  const stemOf = (name: string): string => name.replace(/\(.*/s, '');
  const { changes, convert } = rename(names, (name) => {
    const stem = stemOf(name);
    return /^[A-Za-z]\w*(?:\(\d+\))*$/.test(name) && !reserved.has(stem) && (stem === name || !names.includes(stem));
  });
  const unused = (name: string): string =>
    names.some((old) => stemOf(convert(old)) === name) ? unused(`${name}_`) : name;

  const renamed = [...changes].map(([from, to]) => `${from.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')} is written ${to}`);
  for (const line of [notes, renamed]) if (line.length > 0) yield `// ${line.join(', ')}\n`;
  const coefficients = field.generator ? `(0,${convert(field.generator.name)})` : field.characteristic;
  yield `ring ${unused('R')} = ${coefficients}, (${variables.map(convert).join(',')}), ${ordering.name};\n`;
  if (field.generator) yield `minpoly = ${convert(minimalPolynomialOf(field) ?? '')};\n`;
  yield `ideal ${unused('I')} =\n  `;
  yield* separated(polynomials, ',\n  ', convert);
  yield ';\n';
}
