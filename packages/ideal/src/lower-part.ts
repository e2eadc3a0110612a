import { type Basis, basisAlgorithm, liftedPolynomials, modStd } from '@modlift/modstd';
import { type Image, type ModularAlgorithm, type Run, reconstruct } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type Monomial, type Polynomial, type PolynomialRing, packSupport } from '@modlift/polynomial';
import { following } from './certified';
import { reordered, requirePrimeField } from './rings';

/** An ideal whose basis begins with the wanted polynomials, each times one monomial in auxiliary variables. */
export interface Encoding<T> {
  /** The auxiliary variables come first. */
  readonly ring: PolynomialRing<T>;
  readonly generators: readonly Polynomial<T>[];
  /** The exponents of that monomial. */
  readonly marker: Monomial;
}

type Shortcut = Required<typeof basisAlgorithm>['shortcut'];

interface Input {
  readonly system: Parameters<Shortcut['learn']>[0];
  readonly marker: Monomial;
}

interface Plan {
  readonly whole: Parameters<Shortcut['replay']>[1];
  readonly termCount: number;
}

/** The marked polynomials of a basis, without the marker. The vote stays on all leading monomials. */
function cut({ signature, residues, layout }: Image, marker: Monomial): Image {
  const { lengths, labels } = layout as Required<Required<Image>['layout']>;
  const prefix = `${marker.join()},`;
  const isMarked = (name: string): boolean => `${name},`.startsWith(prefix);
  let count = 0;
  let termCount = 0;
  while (count < lengths.length && isMarked(labels.names[labels.indexes[termCount]])) termCount += lengths[count++];
  const places = new Map<number, number>();
  const indexes = labels.indexes.slice(0, termCount).map((label) => {
    if (!places.has(label)) places.set(label, places.size);
    return places.get(label) as number;
  });
  const names = Array.from(places.keys(), (label) => labels.names[label].slice(prefix.length));
  return {
    signature,
    residues: residues.slice(0, termCount),
    layout: { lengths: lengths.slice(0, count), labels: { names, indexes } },
  };
}

const whole = basisAlgorithm.shortcut as Shortcut;

/** Lifts only the wanted part of a basis. The rest often has far larger coefficients. */
export const lowerPartAlgorithm: ModularAlgorithm<Input, Plan> = {
  name: 'ideal/lower-part',
  image({ system, marker }, prime, context) {
    const image = basisAlgorithm.image(system, prime, context);
    return 'reason' in image ? image : cut(image, marker);
  },
  shortcut: {
    lanes: whole.lanes,
    takesSingles: whole.takesSingles,
    learn({ system, marker }, prime, context) {
      const learned = whole.learn(system, prime, context);
      if ('reason' in learned) return learned;
      const image = cut(learned.image, marker);
      return { image, plan: { whole: learned.plan, termCount: image.residues.length } };
    },
    replay: ({ system }, plan, primes, context) =>
      whole
        .replay(system, plan.whole, primes, context)
        .map((outcome) => (outcome instanceof Uint32Array ? outcome.slice(0, plan.termCount) : outcome)),
  },
};

async function liftLowerPart(
  target: PolynomialRing<Rational>,
  { ring, generators, marker }: Encoding<Rational>,
  run: Run,
): Promise<Basis<Rational>> {
  const system = {
    ordering: ring.ordering.name,
    support: packSupport(generators, ring.variables.length),
    coefficients: generators.flatMap((f) => f.map((term) => term.coefficient)),
  };
  const lifted = await reconstruct({ algorithm: lowerPartAlgorithm, input: { system, marker } }, run);
  return { ...liftedPolynomials(target, lifted), certainty: 'probable', statistics: run.statistics };
}

/** The reduced basis that an encoding stands for, in a global ordering. A proof is one of the whole basis. */
async function lowerPart<T>(target: PolynomialRing<T>, encoding: Encoding<T>, run: Run): Promise<Basis<T>> {
  requirePrimeField(target);
  if (target.field.characteristic === 0 && !run.prove) {
    return liftLowerPart(target as never, encoding as never, run) as Promise<Basis<T>>;
  }
  const { ring, generators, marker } = encoding;
  const basis = await modStd(ring, generators, run);
  const leadingMonomials = basis.leadingMonomials
    .filter((lead) => marker.every((exponent, index) => lead[index] === exponent))
    .map((lead) => lead.slice(marker.length));
  const polynomial = (index: number): Polynomial<T> =>
    basis.polynomial(index).map((term) => ({ ...term, monomial: term.monomial.slice(marker.length) }));
  return {
    leadingMonomials,
    polynomial,
    polynomials: () => leadingMonomials.map((_, index) => polynomial(index)),
    format: (index) => target.format(polynomial(index)),
    ...following(run, basis),
  };
}

/**
 * Like `lowerPart` in any ordering, for an operation that commutes with localization. An ordering that ignores degrees
 * is left until the auxiliary variables are gone.
 */
export async function localizedLowerPart<T>(
  target: PolynomialRing<T>,
  encode: (global: PolynomialRing<T>) => Encoding<T>,
  run: Run,
): Promise<Basis<T>> {
  const isGraded = (target.ordering.matrix[0] ?? []).every((weight) => weight > 0);
  if (isGraded) return lowerPart(target, encode(target), run);
  const global = reordered(target, 'dp');
  const found = await lowerPart(global, encode(global), run);
  const generators = found.polynomials().map((f) => target.fromTerms(f));
  const { certainty, proof, ...basis } = await modStd(target, generators, run);
  return { ...basis, ...following(run, found, { ...basis, certainty, proof }) };
}
