import type { Monomial, PolynomialRing } from '@modlift/polynomial';
import { characteristicOf, constantNamesOf, minimalPolynomialOf } from '@modlift/polynomial/internal';
import { degreeAbove, estimateDegrees } from './degrees';
import { asComment, type WriteOptions } from './options';
import { rename } from './rename';
import { type Printed, separated } from './separated';
import { defaultDegreeLimit, spellOrdering } from './singular-ordering';
import { singularWords } from './singular-words';

interface Declaration {
  /** Comments, and the statements that declare the ring. */
  readonly head: string;
  /** Rewrites a polynomial as Singular needs it, if that is not as it is written. */
  readonly rewrite?: (text: string) => string;
  /** The name, or one like it that no variable has. */
  readonly unused: (name: string) => string;
}

interface DeclaredIdeal<Text> {
  readonly name: string;
  readonly note?: string;
  readonly polynomials: Iterable<Text>;
  readonly leadingMonomials?: readonly Monomial[];
}

function declareRing<T>(
  { field, variables, ordering }: PolynomialRing<T>,
  notes: string[],
  degree: number,
): Declaration {
  const constants = constantNamesOf(field);
  const names = [...variables, ...constants];
  const reserved = new Set(singularWords.split(/\s+/));
  const stemOf = (name: string): string => name.replace(/\(.*/s, '');
  const { changes, spell, rewrite } = rename(names, (name) => {
    const stem = stemOf(name);
    return /^[A-Za-z]\w*(?:\(\d+\))*$/.test(name) && !reserved.has(stem) && (stem === name || !names.includes(stem));
  });
  const unused = (name: string): string =>
    names.some((old) => stemOf(spell(old)) === name) ? unused(`${name}_`) : name;

  const renamed = [...changes].map(([from, to]) => `${from} is written ${to}`);
  const lines = [notes, renamed].filter((line) => line.length > 0).map((line) => `// ${asComment(line.join(', '))}\n`);
  const p = characteristicOf(field);
  const primeField = p < 2 ** 31 ? `${p}` : `(integer,${p})`;
  const coefficients = constants.length > 0 ? `(${p},${constants.map(spell)})` : primeField;
  const order = spellOrdering(ordering.name, variables.length, degree);
  lines.push(`ring ${unused('R')} = ${coefficients}, (${variables.map(spell).join(',')}), ${order};\n`);
  const minimal = minimalPolynomialOf(field);
  if (minimal) lines.push(`minpoly = ${rewrite?.(minimal) ?? minimal};\n`);
  const apart = (text: string): string => partFractions(rewrite?.(text) ?? text);
  return { head: lines.join(''), rewrite: field.parameters ? apart : rewrite, unused };
}

/** Singular takes the `2/3` of `a^2/3` for one number. */
function partFractions(polynomial: string): string {
  return polynomial.replace(/(\^\d+)\/(?=\d)/g, '$1 / ');
}

/** A script that declares the ring and the ideals. */
export function* writeSingular<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  ideals: readonly DeclaredIdeal<Text>[],
  notes: string[],
  { onWarning }: WriteOptions,
): Generator<string | Text> {
  const usual = defaultDegreeLimit(ring.variables.length);
  const estimates = ideals.map(({ polynomials, leadingMonomials }) =>
    ring.variables.length <= 2
      ? { polynomials, degree: 0, isBound: true }
      : estimateDegrees(ring, polynomials, leadingMonomials, usual),
  );
  const limit = estimates.reduce((most, { degree }) => Math.max(most, degree), usual);
  let warned = false;
  const inspect = (written: Printed): void => {
    const degree = !warned && degreeAbove(limit, written, ring.variables.length);
    if (!degree) return;
    warned = true;
    const advice = 'give the ordering a last block L(n), as in (dp,L(n)), with n at least the highest degree';
    onWarning?.(`Singular may overflow at a term of degree ${degree}, as this ring has room for ${limit}: ${advice}`);
  };

  if (constantNamesOf(ring.field).length > 0 && ring.field.characteristic >= 2 ** 31) {
    onWarning?.('Singular cannot compute in this field: it extends only prime fields below 2^31');
  } else if (ring.field.parameters && ring.field.characteristic >= 2 ** 29) {
    onWarning?.('Singular may fail in this field: it cancels fractions with parameters only for primes below 2^29');
  }
  const { head, rewrite, unused } = declareRing(ring, notes, limit);
  yield head;
  for (const [index, { name, note }] of ideals.entries()) {
    const { polynomials, isBound } = estimates[index];
    yield `${note === undefined ? '' : `// ${asComment(note)}\n`}ideal ${unused(name)} =\n  `;
    yield* separated(polynomials, ',\n  ', rewrite, isBound || !onWarning ? undefined : inspect);
    yield ';\n';
  }
}
