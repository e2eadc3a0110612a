import type { Run } from '@modlift/modular';
import type { Factor } from '@modlift/multivariate';
import { rational } from '@modlift/number-theory';
import { type FunctionField, totalDegree } from '@modlift/polynomial';
import { variableForm } from '../modulo/algebra';
import { candidates } from '../modulo/separator';
import { atForm, degreeOf, degreeOfAll, eliminantFactors, hasOnly, inseparableDegree, variableOf } from './eliminant';
import type { Fraction, Ground, Parametric } from './ground';
import { type Ideal, sumOf } from './ideal';
import { isPrimeAtPlaces } from './places';
import { type Radical, radicalFrom } from './radical';

/** A linear form, and its irreducible minimal polynomial modulo a prime, in k[T, t]. */
interface Element {
  readonly form: Parametric;
  readonly eliminant: Ground;
}

export interface Part {
  readonly prime: Ideal;
  readonly primary: Ideal;
  /** Generates the residue field, and is a variable if one does. Absent in degree 1, and if no one element generates it. */
  readonly generator?: Element;
}

interface Request {
  /** So many variables, the first, are polynomials in the others modulo the ideal. */
  readonly skipped: number;
  /** Without this, a part may lack its generator, whose eliminant is far longer than the basis. */
  readonly withGenerators: boolean;
  /** Only the primes are wanted. Each nilpotent that turns up is then dropped, and a part's `primary` means nothing. */
  readonly primesOnly?: boolean;
}

/** In characteristic p, the polynomial in the first parameter that has the digits of n. So distinct n stay distinct. */
function scalarOf(field: FunctionField<unknown>, n: number): Fraction {
  const p = field.characteristic;
  if (p === 0 || Math.abs(n) < p) return field.fromRational(rational(BigInt(n)));
  return field.add(
    scalarOf(field, n % p),
    field.multiply(field.parameters[0].value, scalarOf(field, Math.trunc(n / p))),
  );
}

/**
 * Distinct linear forms without the first `skipped` variables: the variables, then forms with growing coefficients.
 * A variable that has a generator to itself comes first, since its eliminant is short.
 */
function* formsOf({ field, ring, generators }: Ideal, skipped: number): Generator<Parametric> {
  const count = ring.variables.length;
  const alone = [...ring.variables.keys()].filter(
    (variable) => variable >= skipped && generators.some((f) => totalDegree(f) > 1 && hasOnly(variable, f)),
  );
  const seen = new Set<string>();
  for (const list of [alone.reverse().map((variable) => variableForm(variable, count)), candidates(count, skipped)]) {
    for (const coefficients of list) {
      const form = coefficients.flatMap((n, index) => ring.scale(ring.variable(index), scalarOf(field, n)));
      if (seen.size < seen.add(ring.format(form)).size) yield form;
    }
  }
}

/** The part for one factor of the eliminant of a form that generates the quotient. */
async function partOf(
  ideal: Ideal,
  form: Parametric,
  { factor, multiplicity }: Factor<unknown>,
  run: Run,
): Promise<Part> {
  const cut = (exponent: number): Promise<Ideal> =>
    sumOf(ideal, exponent * degreeOf(factor) < ideal.degree ? [atForm(ideal, factor, form, exponent)] : [], run);
  const prime = await cut(1);
  return { prime, primary: multiplicity > 1 ? await cut(multiplicity) : prime, generator: { form, eliminant: factor } };
}

/** The ideal as one part, if these forms, whose eliminants are powers of irreducibles, settle that. */
function asPrimary(ideal: Ideal, { radical, points }: Radical, elements: readonly Element[]): Part | undefined {
  const part = { prime: radical, primary: ideal };
  const generator = elements.find(({ eliminant }) => degreeOf(eliminant) === radical.degree);
  if (generator) return { ...part, generator };
  // A form with as many conjugates as there are points shows that all points are conjugate.
  const degrees = elements.map(({ eliminant }) => inseparableDegree(ideal.field, eliminant));
  const isPrime = elements.some(({ eliminant }, index) => degreeOf(eliminant) === points * degrees[index]);
  // No element is more inseparable than all the variables are.
  return isPrime && points * Math.max(...degrees) < radical.degree ? part : undefined;
}

/** The primary components of an ideal of dimension at most 0 (Gianni, Trager, Zacharias 1988, section 7). */
export async function partsOf(ideal: Ideal, request: Request, run: Run): Promise<Part[]> {
  const { skipped, withGenerators, primesOnly } = request;
  if (ideal.degree === 0) return [];
  if (ideal.degree === 1 || (!withGenerators && (await isPrimeAtPlaces(ideal, run)))) {
    return [{ prime: ideal, primary: ideal }];
  }
  const tried: (Element & { variable: number; factors: readonly Factor<unknown>[] })[] = [];
  let radical: Radical | undefined;
  for (const form of formsOf(ideal, skipped)) {
    const all = await eliminantFactors(ideal, form, run);
    const factors = primesOnly ? all.map(({ factor }) => ({ factor, multiplicity: 1 })) : all;
    const generates = degreeOfAll(all) === ideal.degree;
    if (generates && (factors.length === 1 || form.length === 1)) {
      const parts: Part[] = [];
      for (const factor of factors) parts.push(await partOf(ideal, form, factor, run));
      return parts;
    }
    if (factors.length > 1 || degreeOfAll(factors) < degreeOfAll(all)) {
      const parts: Part[] = [];
      for (const { factor, multiplicity } of factors) {
        const piece = await sumOf(ideal, [atForm(ideal, factor, form, multiplicity)], run);
        parts.push(...(await partsOf(piece, request, run)));
      }
      return parts;
    }
    tried.push({ form, eliminant: factors[0].factor, variable: variableOf(form), factors });
    if (tried.length < ideal.ring.variables.length - skipped) continue;
    radical ??= await radicalFrom(ideal, tried, run);
    const part = asPrimary(ideal, radical, tried);
    if (part) return [part];
  }
  throw new RangeError('no linear form separates the solutions');
}
