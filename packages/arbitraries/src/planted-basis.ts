import fc from 'fast-check';
import { ingredientsOf, type RingOptions } from './coefficients';
import { exponentsOf, sparse } from './polynomials';
import { asFactor, difference, monomialText, product, sum } from './text';

export interface PlantedBasis {
  readonly generators: string[];
  /** Monic and reduced, but neither expanded nor sorted. */
  readonly basis: string[];
  /** The exponents of the leading monomial of each element of the basis. */
  readonly leadingMonomials: number[][];
}

type Text = fc.Arbitrary<string>;
type Basis = Omit<PlantedBasis, 'generators'>;

const divides = (a: readonly number[], b: readonly number[]): boolean => a.every((e, index) => e <= b[index]);

/**
 * Powers of the first few variables, each with a tail of standard monomials of no higher degree in that variable and later
 * ones. The leading monomials are coprime, so Buchberger's first criterion makes this a basis.
 */
function purePowers(variables: readonly string[], coefficient: Text): fc.Arbitrary<Basis> {
  const count = variables.length;
  const degrees = fc.array(fc.constantFrom(1, 2, 2, 3), { minLength: Math.max(count - 1, 1), maxLength: count });
  const candidates = exponentsOf(count, 0, 3);
  const tail = fc.array(fc.tuple(coefficient, fc.nat(candidates.length - 1)), { maxLength: 5 });
  return fc.tuple(degrees, fc.tuple(...variables.map(() => tail))).map(([list, tails]) => {
    const leadingMonomials = list.map((degree, i) => variables.map((_, j) => (i === j ? degree : 0)));
    const standard = candidates.filter((e) => !leadingMonomials.some((lead) => divides(lead, e)));
    const basis = leadingMonomials.map((lead, i) => {
      const lower = standard.filter((e) => !e.slice(0, i).some(Boolean) && e.reduce((a, b) => a + b) <= list[i]);
      const terms = tails[i].map(([c, pick]) => product([c, monomialText(variables, lower[pick % lower.length])]));
      return sum([monomialText(variables, lead), ...terms]);
    });
    return { basis, leadingMonomials };
  });
}

/**
 * The distraction of a monomial ideal: each xᵉ becomes (x − c₁)⋯(x − cₑ), with the same constants in all generators. Every
 * other term then divides the leading one, and the syzygies of the monomials lift, so this is a reduced basis.
 */
function distraction(variables: readonly string[], coefficient: Text): fc.Arbitrary<Basis> {
  const monomial = fc.constantFrom(...exponentsOf(variables.length, 2, 3));
  const monomials = fc.uniqueArray(monomial, { minLength: 2, maxLength: 5 });
  const constants = fc.tuple(...variables.map(() => fc.tuple(coefficient, coefficient, coefficient)));
  return fc.tuple(monomials, constants).map(([all, roots]) => {
    const leadingMonomials = all
      .filter((m) => !all.some((other) => other !== m && divides(other, m)))
      .map((m) => [...m]);
    const factors = (e: number, i: number): string[] =>
      roots[i].slice(0, e).map((c) => asFactor(difference(variables[i], c)));
    return { basis: leadingMonomials.map((lead) => product(lead.flatMap(factors))), leadingMonomials };
  });
}

/** Each step adds a multiple of one generator to another, which can be undone, so the ideal stays the same. */
function disguise(basis: readonly string[], steps: readonly [number, number, string][]): string[] {
  const generators = [...basis];
  for (const [from, distance, multiplier] of basis.length > 1 ? steps : []) {
    const source = from % basis.length;
    const target = (source + 1 + (distance % (basis.length - 1))) % basis.length;
    generators[target] = sum([generators[target], product([asFactor(multiplier), asFactor(generators[source])])]);
  }
  return generators;
}

/**
 * Generators of an ideal of any dimension, with its reduced Gröbner basis. The basis is the same in `dp`, `Dp`, `lp` and in
 * blocks of these, over every field in which the coefficients have values.
 */
export function plantedBasis(options: RingOptions = {}): fc.Arbitrary<PlantedBasis> {
  const { variables, small, large } = ingredientsOf(options);
  const multiplier = fc.oneof(small, sparse(small, fc.constantFrom('1', ...variables), { minLength: 1, maxLength: 2 }));
  const steps = fc.array(fc.tuple(fc.nat(59), fc.nat(11), multiplier), { maxLength: 6 });
  const basis = fc.oneof(purePowers(variables, large), distraction(variables, large));
  return fc
    .noBias(fc.tuple(basis, steps))
    .map(([planted, list]) => ({ generators: disguise(planted.basis, list), ...planted }));
}
