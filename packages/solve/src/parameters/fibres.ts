// For which values of the parameters a system has other solutions than the generic ones.
import { basisIn } from '@modlift/domains/internal';
import type { Run } from '@modlift/modular';
import {
  dimensionAndDegree,
  type FunctionField,
  minimalMonomials,
  monomialDegree,
  monomialsEqual,
  totalDegree,
} from '@modlift/polynomial';
import {
  auxiliaryNames,
  clearDenominators,
  collect,
  type Ground,
  groundRing,
  type Ideal,
  insertVariables,
  type Parametric,
} from '@modlift/primdec/internal';
import { type Assumptions, type Locus, MOST_TERMS } from './assumptions';
import { determinantOf } from './determinant';
import { solveLinearEquations } from './linear-equations';

/** Equations in k[x, t], and the size of their solutions for generic t. */
interface Family extends Pick<Ideal, 'dimension' | 'degree'> {
  readonly field: FunctionField<unknown>;
  readonly unknownCount: number;
  readonly equations: readonly Ground[];
}

/** The strata can be very many. Those after this number are excluded unseen. */
const MOST_STRATA = 24;
/** So is a stratum of degree above 2, if its degree times the length of the first basis is more than this. Its basis takes seconds. */
const MOST_WORK = 120;

/** What the basis of the equations and a stratum, in a block ordering, tells about the fibres over that stratum. */
interface Survey {
  /** The fibres outside this locus are empty. */
  readonly base: Locus;
  /** Whether the fibres over the base are as the generic one allows, but perhaps on the `special` loci. */
  readonly fits: boolean;
  readonly special: readonly Locus[];
  /** The number of elements in the basis. */
  readonly length: number;
}

/**
 * Where each minimal leading monomial in x has an element whose leading coefficient does not vanish, those elements
 * specialize to a Gröbner basis (Kalkbrener 1997; Kapur, Sun, Wang 2010).
 */
async function survey(family: Family, stratum: Locus, run: Run): Promise<Survey> {
  const { field, unknownCount, equations } = family;
  const generators = [...equations, ...stratum.map((f) => insertVariables(f, 0, unknownCount))];
  const basis = await basisIn(groundRing(field, auxiliaryNames(unknownCount)), generators, run);
  const leads = basis.polynomials().map((f) => collect(f, unknownCount)[0]);
  const base = leads.filter(({ monomial }) => monomialDegree(monomial) === 0).map(({ coefficient }) => coefficient);
  const minimal = minimalMonomials(leads.map(({ monomial }) => monomial).filter((m) => monomialDegree(m) > 0));
  const special = minimal.map((m) =>
    leads.filter(({ monomial }) => monomialsEqual(m, monomial)).map((lead) => lead.coefficient),
  );
  const { dimension, degree } = dimensionAndDegree(minimal, unknownCount);
  const fits = dimension === family.dimension && (dimension > 0 || degree <= family.degree);
  return { base, fits, special, length: leads.length };
}

/** Whether a stratum has the same ideal as the base of its survey, which contains its ideal. */
async function isAllOf({ ring }: FunctionField<unknown>, base: Locus, stratum: Locus, run: Run): Promise<boolean> {
  const basis = (await basisIn(ring, stratum, run)).polynomials();
  return basis.length === base.length && basis.every((f, index) => ring.equals(f, base[index]));
}

/**
 * Excludes the values at which the solutions have another dimension, or in dimension 0 a greater degree. A locus on which
 * leading coefficients vanish is often harmless, so it is surveyed in turn before it is excluded.
 */
export async function excludeOtherFibres(family: Family, assumptions: Assumptions, run: Run): Promise<void> {
  const strata: Locus[] = [[]];
  let firstLength = 0;
  for (const [index, stratum] of strata.entries()) {
    if (index > 0 && (await assumptions.excludes(stratum))) continue;
    const degree = Math.max(...stratum.map((f) => totalDegree(f)));
    const isCostly = degree > 2 && degree * firstLength > MOST_WORK;
    if (index > MOST_STRATA || isCostly || stratum.some((f) => f.length > MOST_TERMS)) {
      await assumptions.exclude(stratum);
      continue;
    }
    const { base, fits, special, length } = await survey(family, stratum, run);
    firstLength ||= length;
    if (family.dimension > 0 && !(await isAllOf(family.field, base, stratum, run))) await assumptions.exclude(stratum);
    else if (!fits) await assumptions.exclude(base);
    else {
      for (const locus of special) {
        const { hypersurfaces, rest } = await assumptions.split(locus);
        strata.push(...[...hypersurfaces.map((f) => [f]), ...rest].map((more) => [...base, ...more]));
      }
    }
  }
}

/**
 * The same for an ideal. If it has as many solutions as Bézout's bound allows, the top forms of its generators have the same
 * degree, and bound that of every fibre. They have fewer parameters, and for linear forms a determinant decides.
 */
export async function excludeOtherSolutions(ideal: Ideal, assumptions: Assumptions, run: Run): Promise<void> {
  const { field, ring, dimension, degree } = ideal;
  const unknownCount = ring.variables.length;
  const meetsBound = (list: readonly Parametric[]): boolean =>
    dimension === 0 &&
    list.length === unknownCount &&
    degree === list.reduce((product, f) => product * totalDegree(f), 1);
  const generators = meetsBound(ideal.generators) ? ideal.generators : solveLinearEquations(ideal, assumptions);
  const isComplete = meetsBound(generators);
  const ground = groundRing(field, auxiliaryNames(unknownCount));
  const equations = generators
    .map((f) => (isComplete ? f.filter(({ monomial }) => monomialDegree(monomial) === totalDegree(f)) : f))
    .map((f) => assumptions.rest(clearDenominators(field, f).numerator, ground));
  if (!isComplete || degree > 1) {
    return excludeOtherFibres({ field, unknownCount, equations, dimension, degree }, assumptions, run);
  }
  const matrix = equations
    .map((f) => collect(f, unknownCount))
    .map((row) =>
      ring.variables.map((_, column) => row.find(({ monomial }) => monomial[column] > 0)?.coefficient ?? []),
    );
  return assumptions.assumeNonzero(await determinantOf(field.ring, matrix, run));
}
