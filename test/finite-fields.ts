// Finite fields beyond the word primes, for properties.
import { finiteField } from '@modlift/polynomial';
import fc from 'fast-check';

/** Just above 2^31, and on both sides of 2^32, 2^64 and each size at which an element gets another limb of 29 bits. */
const largePrimes = [
  2n ** 31n + 11n,
  2n ** 32n - 5n,
  2n ** 32n + 15n,
  2n ** 58n - 27n,
  2n ** 58n + 69n,
  2n ** 64n - 59n,
  2n ** 64n - 2n ** 32n + 1n,
  2n ** 64n + 13n,
  2n ** 87n - 67n,
  2n ** 116n - 3n,
  2n ** 255n - 19n,
  2n ** 261n - 223n,
  2n ** 521n - 1n,
];

const largePrimeFields = largePrimes.map((prime) => finiteField(prime));

const extensions = [
  [2, 2],
  [2, 8],
  [2, 33],
  [3, 2],
  [3, 7],
  [32003, 2],
  [2n ** 29n - 3n, 5],
  [2n ** 31n - 1n, 2],
  [2n ** 64n - 59n, 3],
  [2n ** 255n - 19n, 2],
];

/** Their generator is `a`. The last has a minimal polynomial with every term. */
export const extensionFields = [
  ...extensions.map(([prime, degree]) => finiteField(prime, { degree })),
  finiteField(2n ** 61n - 1n, { minimalPolynomial: [-5, -3, -2, 1] }),
];

export const wideFields = [...largePrimeFields, ...extensionFields];

export const sizeOf = ({ prime, degree }) => prime ** BigInt(degree);

export const nameOf = ({ prime, degree }) => (degree > 1 ? `${prime}^${degree}` : `${prime}`);

/** An index into a list of fields, since a failure should not print a whole field. */
export const indexIn = (fields) => fc.noBias(fc.nat(fields.length - 1));

/** A coefficient's text for a field with a generator or without: any, or one with all digits near p − 1. */
export function coefficientsIn({ generator, degree }, { nearTop = false } = {}) {
  const integer = nearTop ? fc.bigInt(-3n, -1n) : fc.noBias(fc.bigInt(0n, 2n ** 530n));
  const powers = generator ? [...new Set([0, 1, degree >> 1, degree - 1])] : [0];
  const term = (power) => integer.map((c) => (power === 0 ? `${c}` : `(${c})*a^${power}`));
  return fc.tuple(...powers.map(term)).map((terms) => `(${terms.join('+')})`);
}
