// Compares answers whose spellings differ by more than the order of the lines, by their values at a point.
import { createHash } from 'node:crypto';
import { digestLines, invert, linesOf, monicTerms } from './digest.mjs';

const p = 2n ** 61n - 1n;
const valueOfName = (name) => createHash('sha256').update(name).digest().readBigUInt64LE() % p;

/**
 * The value modulo p of a polynomial whose brackets are not raised to powers, at a point that the names fix.
 * Given some variables, it is that of the first term alone, with these set to 1.
 */
function evaluate(text, variables) {
  const tokens = text.match(/\d+|\w+|\S/g);
  const known = new Map(variables?.map((name) => [name, 1n]));
  const inverses = new Map();
  const cached = (cache, key, compute) => cache.get(key) ?? cache.set(key, compute(key)).get(key);
  let at = 0;
  function factor() {
    const token = tokens[at++];
    if (token === '(') return [sum(), at++][0];
    if (/^\d/.test(token)) return BigInt(token) % p;
    const value = cached(known, token, valueOfName);
    if (tokens[at] !== '^') return value;
    at += 2;
    return value ** BigInt(tokens[at - 1]) % p;
  }
  function sum(isFirstOnly) {
    let total = 0n;
    while (at < tokens.length && tokens[at] !== ')') {
      let term = /[-+]/.test(tokens[at]) && tokens[at++] === '-' ? p - factor() : factor();
      while (tokens[at] === '*' || tokens[at] === '/') {
        term = (term * (tokens[at++] === '*' ? factor() : cached(inverses, factor(), (x) => invert(x, p)))) % p;
      }
      total = (total + term) % p;
      if (isFirstOnly) break;
    }
    return total;
  }
  return sum(variables !== undefined);
}

/** For monic polynomials over Q(a) whose coefficients are reduced, so that a counts as a variable. */
export function digestOverNumberField(path) {
  return digestLines(linesOf(path), (text) => `${evaluate(text)}`);
}

/** For polynomials over Q(t), up to factors in that field. */
export function digestWithParameters(path, { variables }) {
  return digestLines(linesOf(path), (text) => `${(evaluate(text) * invert(evaluate(text, variables), p)) % p}`);
}

/** For irreducible factors, one a line, in any power and up to constants. */
export function digestFactors(path, { field }) {
  return digestLines(linesOf(path), (text) => {
    const factor = text.replace(/^(?:\((.*)\)|([a-z]\w*))\^\d+$/i, '$1$2');
    return /[a-z]/i.test(factor) ? monicTerms(factor, BigInt(field.characteristic) || p).join() : undefined;
  });
}
