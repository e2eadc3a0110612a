// Families with parameters and over finite fields, where nothing is real. Both are split over the prime field.
import { dependentVariables, overPrimeField, type Poly, type Ring } from '@modlift/decompose/internal';
import { basisIn } from '@modlift/domains/internal';
import type { Run } from '@modlift/modular';
import { type FunctionField, minimalMonomials, monomialsEqual, PolynomialRing, totalDegree } from '@modlift/polynomial';
import { extensionDegreeOf, isConstant, parameterNamesOf } from '@modlift/polynomial/internal';
import {
  clearDenominators,
  collect,
  type Fraction,
  groundRing,
  overFractions,
  type Parametric,
} from '@modlift/primdec/internal';
import type { Family } from '../answer';
import { formulasInBasis, formulasOver } from './formulas';
import { determiningUnknowns } from './free-unknowns';
import { compareFamilies, type Ideal, minimalPrimesOf, polesOn } from './ideals';
import { coversOf } from './isolated';

export { finishes } from './time-limit';

/** Below this, a random point is too often a special one to suggest free unknowns. */
const LEAST_PRIME = 30_000;

interface System {
  readonly ring: Ring;
  readonly equations: readonly Poly[];
  readonly denominators: readonly Poly[];
}

/** The variables of the flat system are the unknowns, and then the field's generator or its parameters. */
async function describe(
  given: System,
  flat: System,
  prime: Ideal<unknown>,
  generators: readonly Poly[],
  run: Run,
): Promise<Family<never>> {
  const { field, variables, ordering } = given.ring;
  const ring = ordering.kind === 'global' ? given.ring : new PolynomialRing(field, variables);
  const basis = (await basisIn(ring, generators, run)).polynomials();
  const all = flat.ring.variables.map((name, variable) => ({ name, variable }));
  const [unknowns, others] = [all.slice(0, variables.length), all.slice(variables.length)];
  const [parameters, known] = field.parameters ? [others, []] : [[], others];
  const dimension = prime.dimension - parameters.length;
  const dependent = dependentVariables(
    basis.map(([{ monomial }]) => monomial),
    variables.length - dimension,
  ) as number[];
  let free = unknowns.filter(({ variable }) => !dependent.includes(variable));
  let formulas = field.parameters ? undefined : formulasInBasis(ring, basis);
  if (!formulas) {
    const choice = { unknowns, parameters, degree: BigInt(known.length > 0 ? extensionDegreeOf(field) : 1) };
    const isSmall = field.characteristic > 0 && field.characteristic < LEAST_PRIME;
    const isSettled = isSmall || basis.every((f) => totalDegree(f) === 1);
    const chosen = isSettled
      ? free
      : ((await determiningUnknowns(flat, prime, choice, run)) as typeof free | undefined);
    const indexes = (some: typeof all): number[] => some.map(({ variable }) => variable);
    formulas =
      chosen && (await formulasOver(flat.ring, prime.basis, indexes([...parameters, ...chosen]), indexes(known), run));
    if (chosen && formulas) free = chosen;
  }
  const named = unknowns.flatMap(({ name, variable }) =>
    formulas?.has(variable) ? [[name, formulas.get(variable)]] : [],
  );
  const poles = flat.denominators.filter((_, index) => !isConstant(given.denominators[index]));
  return {
    dimension,
    basis: basis.map((f) => ring.format(f)),
    free: free.map(({ name }) => name),
    ...(formulas && { parametrization: Object.fromEntries(named) }),
    conditions: await polesOn(flat.ring, prime.basis, poles, run),
    hasRealSolution: null,
    samples: [],
  };
}

async function describeAll(
  given: System,
  flat: System,
  families: ReadonlyMap<Ideal<unknown>, readonly Poly[]>,
  run: Run,
): Promise<Family<never>[]> {
  const described = [];
  for (const [prime, generators] of families)
    described.push({ prime, description: await describe(given, flat, prime, generators, run) });
  return described.sort(compareFamilies).map(({ description }) => description);
}

/** The components of positive dimension over a finite field. */
export async function familiesOverFiniteField(given: System, run: Run): Promise<Family<never>[]> {
  const { ring, generators: equations, lower, raise } = await overPrimeField(given.ring, given.equations, run);
  const flat = { ring, equations, denominators: given.denominators.map(lower) };
  const families: Map<Ideal<unknown>, Poly[]> = new Map();
  for (const prime of await minimalPrimesOf(ring, equations, run, flat.denominators)) {
    if (prime.dimension > 0) families.set(prime, (await raise(prime)).basis.polynomials());
  }
  return describeAll(given, flat, families, run);
}

interface GenericFamilies {
  readonly families: Family<never>[];
  /** With these as further denominators the isolated solutions are left. Undefined if there are none. */
  readonly covers: Parametric[] | undefined;
  /** Polynomials in the parameters. Where none vanishes, the families' equations are right and no component is missing. */
  readonly nonzero: Poly[];
}

/**
 * The components that have a point for generic values of the parameters. A basis in a block ordering stays one where the
 * leading coefficients of its minimal elements do not vanish (Kapur, Sun, Wang 2010).
 */
export async function genericFamilies(given: System, run: Run): Promise<GenericFamilies> {
  const { variables } = given.ring;
  const field = given.ring.field as FunctionField<unknown>;
  const ring = new PolynomialRing(field.ring.field, [...variables, ...parameterNamesOf(field)]);
  const blocks = groundRing(field, variables);
  const lower = (f: Poly): Poly => ring.fromTerms(clearDenominators(field, f as Parametric).numerator);
  const raise = (f: Poly): Parametric =>
    (given.ring as PolynomialRing<Fraction>).fromTerms(overFractions(field, blocks.fromTerms(f), variables.length));
  const flat = { ring, equations: given.equations.map(lower), denominators: given.denominators.map(lower) };
  const families: Map<Ideal<unknown>, Poly[]> = new Map();
  const [points, nonzero]: [Ideal<unknown>[], Poly[]] = [[], []];
  for (const prime of await minimalPrimesOf(ring, flat.equations, run, flat.denominators)) {
    const basis = (await basisIn(blocks, prime.basis, run)).polynomials();
    const leads = basis.map((f) => collect(f, variables.length)[0]);
    // A prime with a polynomial in the parameters alone has that one as its only minimal element.
    for (const lead of minimalMonomials(leads.map(({ monomial }) => monomial))) {
      nonzero.push(leads.find(({ monomial }) => monomialsEqual(monomial, lead))?.coefficient as Poly);
    }
    if (leads.length > 0 && isConstant([leads[0]])) continue;
    if (prime.dimension > field.ring.variables.length) families.set(prime, basis.map(raise));
    else points.push(prime);
  }
  const covers = points.length > 0 ? (await coversOf(ring, [...families.keys()], points, run)).map(raise) : undefined;
  return { families: await describeAll(given, flat, families, run), covers, nonzero };
}
