import { bitLength } from '@modlift/number-theory';
import { InputError, PolynomialRing, rationals } from '@modlift/polynomial';
import { checkPrime, fieldLimits, shorten } from '@modlift/polynomial/internal';
import { within } from './located';

/** A characteristic, and the degree of the field if it was asked for as p^k. */
export interface FieldSize {
  readonly characteristic: bigint;
  readonly degree?: number;
}

/** The primes of pairing-friendly curves are polynomials in one number (Barreto, Naehrig 2005; Barreto, Lynn, Scott 2002). */
function namedPrimes(): Readonly<Record<string, bigint>> {
  const [u, x] = [4965661367192848881n, -0xd201000000010000n];
  const bn254 = 36n * u ** 4n + 36n * u ** 3n + 18n * u ** 2n + 6n * u + 1n;
  const bls = x ** 4n - x ** 2n + 1n;
  const secp256k1 = 2n ** 256n - 2n ** 32n - 977n;
  return {
    bn254,
    'bn254-scalar': bn254,
    'bn254-base': bn254 + 6n * u ** 2n,
    'bls12-381': bls,
    'bls12-381-scalar': bls,
    'bls12-381-base': ((x - 1n) ** 2n * bls) / 3n + x,
    secp256k1,
    'secp256k1-scalar': 2n ** 256n - 0x14551231950b75fc4402da1732fc9bebfn,
    'secp256k1-base': secp256k1,
    goldilocks: 2n ** 64n - 2n ** 32n + 1n,
  };
}

/** The characteristic with these digits. Of a number far past the limit, the last digits are left off. */
export function parseCharacteristic(digits: string): bigint {
  return BigInt(digits.replace(/^0+/, '').slice(0, fieldLimits.primeBits / 2));
}

/** The integer that a formula such as `2^255-19` stands for. */
export function evaluateCharacteristic(formula: string): bigint {
  const [term] = within('the characteristic', () => new PolynomialRing(rationals, []).parse(formula));
  if (!term || term.coefficient.denominator === 1n) return term?.coefficient.numerator ?? 0n;
  throw new InputError('characteristic', `expected a prime as the characteristic, got ${shorten(formula)}`);
}

function integerOf(text: string): bigint {
  if (/^\d+$/.test(text)) return parseCharacteristic(text);
  if (/^0x[\da-f]+$/.test(text)) return BigInt(text.slice(0, fieldLimits.primeBits));
  if (/^[-+*^()\d]+$/.test(text)) return evaluateCharacteristic(text);
  const [primes, name] = [namedPrimes(), text.replaceAll('_', '-')];
  if (Object.hasOwn(primes, name)) return primes[name];
  const forms =
    '0, a prime such as 7 or 2^255-19, a power such as 2^8, or one of bn254, bls12-381, goldilocks, secp256k1';
  throw new InputError(
    'characteristic',
    `expected ${forms} as the characteristic, got ${JSON.stringify(shorten(text))}`,
  );
}

/** Says how to ask for the field, if a number is a power of a small prime. */
function adviceFor(n: bigint): string {
  for (let p = 2n; p < 1000n && n > p && bitLength(n) <= fieldLimits.primeBits; p++) {
    if (n % p !== 0n) continue;
    let [rest, degree] = [n, 0];
    for (; rest % p === 0n; rest /= p) degree++;
    return rest === 1n
      ? `: the field with so many elements is asked for as ${p}^${degree}, or by ${p} and a minimal polynomial`
      : '';
  }
  return '';
}

/** @throws InputError unless this is 0, or a prime within the limit. */
export function checkCharacteristic(n: number | bigint): bigint {
  try {
    return n === 0 || n === 0n ? 0n : checkPrime(n);
  } catch (error) {
    if (!(error instanceof InputError) || !(typeof n === 'bigint' || Number.isSafeInteger(n))) throw error;
    throw new InputError(error.code, error.reason + adviceFor(BigInt(n)));
  }
}

/** @throws InputError unless the option `characteristic` names Q or a finite field. */
export function parseFieldSize(option: number | bigint | string): FieldSize {
  if (typeof option !== 'string') return { characteristic: checkCharacteristic(option) };
  const text = option
    .trim()
    .toLowerCase()
    .replace(/ *([-+*^()]) */g, '$1')
    .replaceAll('**', '^')
    .replace(/^gf\((.*)\)$/, '$1');
  const [, base, exponent] = /^(\d+|0x[\da-f]+|[a-z][\w-]*|\([^()]*\))\^(\d+)$/.exec(text) ?? [];
  if (base === undefined) return { characteristic: checkCharacteristic(integerOf(text)) };
  return { characteristic: checkPrime(integerOf(base)), ...(Number(exponent) !== 1 && { degree: Number(exponent) }) };
}
