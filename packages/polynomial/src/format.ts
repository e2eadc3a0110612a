import type { Monomial } from './monomial';

/** `1`, `x` or `x^2`. */
export function formatPower(name: string, exponent: number): string {
  return exponent === 0 ? '1' : exponent === 1 ? name : `${name}^${exponent}`;
}

/** `x^2*y`, or `1`. */
export function formatMonomial(variables: readonly string[], monomial: Monomial): string {
  let text = '';
  for (let i = 0; i < monomial.length; i++) {
    if (monomial[i] !== 0) text += (text === '' ? '' : '*') + formatPower(variables[i], monomial[i]);
  }
  return text === '' ? '1' : text;
}

/**
 * A polynomial's text, from the texts of its coefficients (as `field.format` writes them) and of its monomials
 * (as `ring.formatMonomial` does). Terms whose coefficient is `0` are left out.
 * @example joinTerms(['1', '-3/4', 'a+1'], ['x^2', 'y', '1']) // 'x^2-3/4*y+(a+1)'
 */
export function joinTerms(coefficients: readonly string[], monomials: readonly string[]): string {
  let text = '';
  for (let i = 0; i < coefficients.length; i++) {
    const coefficient = coefficients[i];
    if (coefficient === '0') continue;
    const isSum = hasOuterSign(coefficient);
    if (text !== '' && (isSum || coefficient[0] !== '-')) text += '+';
    text += formatTerm(isSum ? `(${coefficient})` : coefficient, monomials[i]);
  }
  return text === '' ? '0' : text;
}

/** Whether a sign joins two summands outside all parentheses. */
function hasOuterSign(text: string): boolean {
  if (!text.includes('(')) return text.includes('+') || text.includes('-', 1);
  for (let at = 0, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (depth === 0 && at > 0 && (character === '+' || character === '-')) return true;
  }
  return false;
}

/** `(a+1)/(a*b-2)`, `-3*a/b` or `a+1`, from the texts of two polynomials that have no fractions. */
export function formatQuotient(numerator: string, denominator: string): string {
  if (denominator === '1' || numerator === '0') return numerator;
  const above = hasOuterSign(numerator) ? `(${numerator})` : numerator;
  return hasOuterSign(denominator) || denominator.includes('*')
    ? `${above}/(${denominator})`
    : `${above}/${denominator}`;
}

function formatTerm(coefficient: string, monomial: string): string {
  if (monomial === '1') return coefficient;
  if (coefficient === '1') return monomial;
  return coefficient === '-1' ? `-${monomial}` : `${coefficient}*${monomial}`;
}
