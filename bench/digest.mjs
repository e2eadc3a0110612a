// Compares answers without modlift's own parser, and without holding a large one in memory.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

export function invert(a, p) {
  let result = 1n;
  for (let base = a, k = p - 2n; k > 0n; k >>= 1n, base = (base * base) % p) if (k & 1n) result = (result * base) % p;
  return result;
}

/** The terms of an expanded polynomial, with coefficients modulo p, scaled so that the first is 1. */
export function monicTerms(text, p) {
  const inverses = new Map();
  let scale;
  return text.split(/(?=[-+])/).map((term) => {
    const [, sign, above = 1, below = 1, monomial] = /^([-+]?)(?:(\d+)(?:\/(\d+))?\*?)?(.*)$/.exec(term);
    if (!inverses.has(below)) inverses.set(below, invert(BigInt(below) % p, p));
    const residue = ((BigInt(above) % p) * (sign === '-' ? p - 1n : 1n) * inverses.get(below)) % p;
    scale ??= invert(residue, p);
    return `${(residue * scale) % p} ${monomial.replace(/\^1(?!\d)/g, '')}`;
  });
}

/** The polynomials of a file that are not zero, without spaces. */
export async function* linesOf(path) {
  for await (const line of createInterface({ input: createReadStream(path) })) {
    const text = line.replace(/^\s*\[|\s|(?:,|\]:)\s*$/g, '');
    if (text !== '' && text !== '0' && !text.startsWith('#')) yield text;
  }
}

/** A digest of the lines' normal forms, in any order. A line without one is passed over. */
export async function digestLines(lines, normalForm) {
  const digests = [];
  for await (const text of lines) {
    const form = normalForm(text);
    if (form !== undefined) digests.push(createHash('sha256').update(form).digest('hex'));
  }
  return `${digests.length}:${createHash('sha256').update(digests.sort().join()).digest('hex').slice(0, 16)}`;
}

/**
 * A string that two files share if they hold the same basis, a polynomial a line, up to order and constant factors.
 * Over Q the coefficients are compared modulo 2^61 − 1. A standard basis is not unique, so only its leading terms count.
 */
export function digestBasis(path, { field, ordering }) {
  const p = field.prime ?? (BigInt(field.characteristic) || 2n ** 61n - 1n);
  const count = ordering.kind === 'global' ? undefined : 1;
  return digestLines(linesOf(path), (text) => monicTerms(text, p).slice(0, count).join());
}
