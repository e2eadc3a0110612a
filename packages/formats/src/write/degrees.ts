import { type Monomial, monomialDegree, type PolynomialRing } from '@modlift/polynomial';
import { codeAt, type Printed } from './separated';

/** A bound on the degree of every term of a reduced basis, from its leading monomials. Infinite if they give none. */
export function degreeBound<T>({ ordering, variables }: PolynomialRing<T>, leading?: readonly Monomial[]): number {
  if (!leading || ordering.kind !== 'global') return Infinity;
  const [weights] = ordering.matrix;
  const lightest = Math.min(...weights);
  const heaviest = leading.reduce((most, monomial) => Math.max(most, monomialDegree(monomial, weights)), 0);
  const byWeights = lightest > 0 ? Math.floor(heaviest / lightest) : Infinity;
  // No term has a higher exponent than a leading monomial that is a power of that variable.
  const powers = variables.map(() => Infinity);
  for (const monomial of leading) {
    const degree = monomialDegree(monomial);
    const variable = monomial.indexOf(degree);
    if (variable >= 0) powers[variable] = degree;
  }
  return Math.min(byWeights, monomialDegree(powers));
}

const [plus, minus, times, caret, zero, nine] = /* @__PURE__ */ Array.from('+-*^09', (sign) => sign.charCodeAt(0));

/** The highest total degree among the terms of a polynomial's text. */
export function degreeOfText(polynomial: Printed): number {
  const bytes = typeof polynomial === 'string' ? new TextEncoder().encode(polynomial) : polynomial;
  let [highest, degree, depth] = [0, 0, 0];
  let startsFactor = true;
  for (let i = 0; i < bytes.length; i++) {
    const code = bytes[i];
    if (code >= zero && code <= nine) continue;
    // Round and square brackets hold a name's index or a coefficient.
    if (code === 40 || code === 91) depth++;
    else if (code === 41 || code === 93) depth--;
    else if (depth > 0) continue;
    else if (code === plus || code === minus) {
      highest = Math.max(highest, degree);
      degree = 0;
      startsFactor = true;
    } else if (code === times) startsFactor = true;
    else if (code === caret) {
      let exponent = 0;
      while (bytes[i + 1] >= zero && bytes[i + 1] <= nine) exponent = 10 * exponent + bytes[++i] - zero;
      degree += exponent - 1;
    } else if (startsFactor && code > nine) {
      degree++;
      startsFactor = false;
    }
  }
  return Math.max(highest, degree);
}

/**
 * The degree of a polynomial's text if it is above the limit. Some exponent must then be above the limit's share for
 * one variable, so a search for long exponents, which leaps over the coefficients, rules out nearly all texts.
 */
export function degreeAbove(limit: number, text: Printed, variableCount: number): number | undefined {
  const digits = `${Math.floor(limit / variableCount)}`.length;
  const next = (from: number): number =>
    typeof text === 'string' ? text.indexOf('^', from) : Uint8Array.prototype.indexOf.call(text, caret, from);
  for (let at = next(0); at >= 0; at = next(at + 2)) {
    let length = 0;
    while (codeAt(text, at + length + 1) >= zero && codeAt(text, at + length + 1) <= nine) length++;
    if (length < digits) continue;
    const degree = degreeOfText(text);
    return degree > limit ? degree : undefined;
  }
  return undefined;
}

/** Polynomials that are yet to be written, and what is known of their degrees. */
export interface DegreeEstimate<Text> {
  readonly polynomials: Iterable<Text>;
  /** No term has a higher degree if `isBound`. Otherwise it is only the highest so far. */
  readonly degree: number;
  readonly isBound: boolean;
}

/** How many characters of a basis are looked at before the first is written. */
const lookAhead = 2 ** 20;

/** Finds out, as far as that is cheap, how high the degrees go. Up to `harmless` any bound will do. */
export function estimateDegrees<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
  leading: readonly Monomial[] | undefined,
  harmless: number,
): DegreeEstimate<Text> {
  const highest = <Item>(items: readonly Item[], degreeOf: (item: Item) => number): number =>
    items.reduce((most, item) => Math.max(most, degreeOf(item)), 0);
  const bound = degreeBound(ring, leading);
  if (bound <= harmless) return { polynomials, degree: bound, isBound: true };
  if (Array.isArray(polynomials)) return { polynomials, degree: highest(polynomials, degreeOfText), isBound: true };
  if (!leading) return { polynomials, degree: 0, isBound: false };

  const iterator = polynomials[Symbol.iterator]();
  const first: Text[] = [];
  for (let size = 0; size < lookAhead; ) {
    const { done, value } = iterator.next();
    if (done) return { polynomials: first, degree: highest(first, degreeOfText), isBound: true };
    size += value.length;
    // Bytes last only until the next polynomial is asked for.
    first.push(typeof value === 'string' || size >= lookAhead ? value : (Uint8Array.from(value) as Text));
  }
  function* all(): Generator<Text> {
    yield* first;
    yield* { [Symbol.iterator]: () => iterator };
  }
  if (bound < 2 ** 31) return { polynomials: all(), degree: bound, isBound: true };
  const degree = Math.max(highest(first, degreeOfText), highest(leading, monomialDegree));
  return { polynomials: all(), degree, isBound: false };
}
