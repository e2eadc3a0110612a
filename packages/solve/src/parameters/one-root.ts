import { domainOf } from '@modlift/domains/internal';
import type { Run } from '@modlift/modular';
import { multiply } from '@modlift/multivariate/internal';
import { derivative, InputError, monomialDegree, substitute } from '@modlift/polynomial';
import {
  atForm,
  clearDenominators,
  collect,
  degreeOf,
  type Ground,
  groundRing,
  type Ideal,
  inseparableDegree,
  insertVariables,
  type Parametric,
  type Part,
  relationsAmong,
  variableOf,
} from '@modlift/primdec/internal';
import type { Assumptions } from './assumptions';
import { type Branch, lowestTerms, type Names, rootNames, valuesIn } from './branch';
import { discriminantOf } from './determinant';

/** A polynomial in the root is mostly far longer than the quotient by f′. It is tried where that has at most this many terms. */
const SHORT_TERMS = 24;

/** A variable as a polynomial in the root, if a generator or an element of the basis says what that is. */
function evidentValue(
  { field, generators, basis, degree }: Ideal,
  variable: number,
  root: number,
): Parametric | undefined {
  if (variable === root) return [{ coefficient: field.one, monomial: [1] }];
  for (const f of [...generators, ...basis.polynomials()]) {
    const own = f.find(({ monomial }) => monomial[variable] === 1 && monomialDegree(monomial) === 1);
    const others = f.filter((term) => term !== own);
    const isInRoot = others.every(({ monomial }) => monomialDegree(monomial) === (monomial[root] ?? 0));
    if (!own || !isInRoot || others.some(({ monomial }) => monomialDegree(monomial) >= degree)) continue;
    const factor = field.negate(field.invert(own.coefficient));
    return others.map((term) => ({
      coefficient: field.multiply(term.coefficient, factor),
      monomial: [monomialDegree(term.monomial)],
    }));
  }
  return undefined;
}

/** Elements of the residue field as polynomials in a form that generates it. A division proves them, for far less than the elimination would. */
async function inPowersOf(
  prime: Ideal,
  form: Parametric,
  elements: readonly Parametric[],
  run: Run,
): Promise<Parametric[]> {
  if (elements.length === 0) return [];
  const { field, ring, basis, degree } = prime;
  const weights = [...elements.map(() => degree), 1];
  for (;;) {
    const relations = await relationsAmong(prime, [...elements, form], weights, run.with({ prove: false }));
    const values = valuesIn(prime, relations, elements.length);
    if (!run.prove) return values;
    const dividends = elements.map((f, index) => ring.subtract(f, substitute(ring, values[index] ?? [], [form])));
    const domain = await domainOf(field, run);
    if (!(await domain.findNonzeroRemainder(ring, { basis: basis.polynomials(), dividends }, run))) return values;
  }
}

/** Assumes that f(T) = g(T^q) keeps its degree, and that the roots of g stay distinct. */
async function assumeDistinctRoots(f: Ground, q: number, assumptions: Assumptions, run: Run): Promise<void> {
  const terms = collect(f, 1);
  const g = new Array<Ground>(degreeOf(f) / q + 1).fill([]);
  for (const { coefficient, monomial } of terms) g[monomial[0] / q] = coefficient;
  await assumptions.assumeNonzero(terms[0].coefficient);
  await assumptions.assumeNonzero(await discriminantOf(assumptions.ring, g, run));
}

/**
 * The solutions of a prime in one root of its eliminant f. Each coordinate is a polynomial in the root, or one over f′
 * (Rouillier 1999), whichever is shorter. Assumes that they are defined and distinct.
 */
export async function branchInOneRoot(
  { prime, primary, generator }: Part,
  names: Names,
  assumptions: Assumptions,
  run: Run,
): Promise<Branch> {
  if (!generator) {
    const reason = 'the coordinates of an inseparable solution are not functions of one root';
    throw new InputError('unsupported', `${reason}: primes and decompose give its ideal`);
  }
  const [{ field }, { form, eliminant }] = [prime, generator];
  const root = variableOf(form);
  const ring = groundRing(field, root < 0 ? rootNames(prime, names, 't', 1) : [names.unknowns[root - names.auxiliary]]);
  const slope = derivative(ring, eliminant, 0);
  const variables = prime.ring.variables.map((_, index) => prime.ring.variable(index));
  const polynomials = variables.map((_, variable) => evidentValue(prime, variable, root));

  const open = slope.length === 0 ? [] : [...variables.keys()].filter((variable) => !polynomials[variable]);
  const products = open.map((variable) => prime.ring.multiply(variables[variable], atForm(prime, slope, form)));
  const overSlope = new Map(
    (await inPowersOf(prime, form, products, run)).map((g, index) => [open[index], clearDenominators(field, g)]),
  );
  const short = [...variables.keys()].filter(
    (variable) => !polynomials[variable] && (overSlope.get(variable)?.numerator.length ?? 0) <= SHORT_TERMS,
  );
  const found = await inPowersOf(
    prime,
    form,
    short.map((variable) => variables[variable]),
    run,
  );
  for (const [index, variable] of short.entries()) polynomials[variable] = found[index];

  const q = inseparableDegree(field, eliminant);
  await assumeDistinctRoots(eliminant, q, assumptions, run);
  const values: Branch['values'][number][] = [];
  for (const [variable, polynomial] of polynomials.entries()) {
    const ways = [
      { quotient: polynomial && clearDenominators(field, polynomial), below: ring.constant(ring.field.one) },
      { quotient: overSlope.get(variable), below: slope },
    ].flatMap(({ quotient, below }) => {
      if (!quotient) return [];
      const value = lowestTerms(
        ring,
        quotient.numerator,
        multiply(ring, insertVariables(quotient.denominator, 0, 1), below),
      );
      return { value, divisor: quotient.denominator, size: value.numerator.length + value.denominator.length };
    });
    const [{ value, divisor }] = ways.sort((a, b) => a.size - b.size);
    await assumptions.assumeNonzero(divisor);
    values.push(value);
  }
  const count = prime.degree / q;
  return {
    ring,
    radicands: [],
    eliminant,
    values: values.slice(names.auxiliary),
    count,
    multiplicity: primary.degree / count,
  };
}
