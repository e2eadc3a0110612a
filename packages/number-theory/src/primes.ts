import { integerSquareRoot, modulo } from './integer';
import { modularPower } from './power';
import type { Random } from './random';
import { multiplyModulo } from './word';

const smallPrimes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];

/**
 * Whether n is a prime. The answer is certain below 2^64; above, it is that of the Baillie–PSW test,
 * which no known composite passes.
 * @throws RangeError for a number so large that it may have been rounded: pass a bigint.
 */
export function isPrime(n: number | bigint): boolean {
  if (n < 2 || (typeof n === 'number' && !Number.isInteger(n))) return false;
  if (n < 2 ** 31) return isWordPrime(Number(n) | 0);
  if (typeof n === 'number' && !Number.isSafeInteger(n)) {
    throw new RangeError(`expected a safe integer or a bigint, got ${n}`);
  }
  const big = BigInt(n);
  return smallPrimes.every((p) => big % BigInt(p) !== 0n) && passesMillerRabin(big) && passesLucas(big);
}

/**
 * A uniformly drawn prime of exactly that many bits.
 * @throws RangeError unless 2 ≤ bits ≤ 31.
 */
export function randomPrime(random: Random, bits: number): number {
  if (!Number.isInteger(bits) || bits < 2 || bits > 31) throw new RangeError(`expected 2 to 31 bits, got ${bits}`);
  const fixedBits = (1 << (bits - 1)) | (bits > 2 ? 1 : 0);
  for (;;) {
    const candidate = (random.uint32() >>> (32 - bits)) | fixedBits;
    if (isWordPrime(candidate)) return candidate;
  }
}

/** The bases 2, 7 and 61 decide every n below 4,759,123,141 (Jaeschke 1993). */
function isWordPrime(n: number): boolean {
  for (const p of smallPrimes) if (n % p === 0) return n === p;
  return isStrongProbablePrime(n, 2) && isStrongProbablePrime(n, 7) && isStrongProbablePrime(n, 61);
}

function isStrongProbablePrime(n: number, base: number): boolean {
  const exponent = n - 1;
  const twos = 31 - Math.clz32(exponent & -exponent);
  let power = base;
  for (let bit = 30 - Math.clz32(exponent); bit >= twos; bit--) {
    power = multiplyModulo(power, power, n);
    if ((exponent >> bit) & 1) power = multiplyModulo(power, base, n);
  }
  if (power === 1) return true;
  for (let i = 1; i < twos && power !== exponent; i++) power = multiplyModulo(power, power, n);
  return power === exponent;
}

function splitOffTwos(n: bigint): { odd: bigint; twos: number } {
  let odd = n;
  let twos = 0;
  for (; !(odd & 1n); odd >>= 1n) twos++;
  return { odd, twos };
}

function passesMillerRabin(n: bigint): boolean {
  const { odd, twos } = splitOffTwos(n - 1n);
  let power = modularPower(2n, odd, n);
  if (power === 1n) return true;
  for (let i = 1; i < twos && power !== n - 1n; i++) power = (power * power) % n;
  return power === n - 1n;
}

/** The strong Lucas test with Selfridge's parameters P = 1 and Q = (1 − D)/4. */
function passesLucas(n: bigint): boolean {
  if (integerSquareRoot(n) ** 2n === n) return false;
  let d = 5n;
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : -d + 2n;
  const q = (1n - d) / 4n;
  const halve = (x: bigint): bigint => ((x & 1n ? x + n : x) >> 1n) % n;
  const { odd, twos } = splitOffTwos(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  for (const digit of odd.toString(2)) {
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
    if (digit === '1') [u, v, qPower] = [halve(u + v), halve(d * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let i = 1; i < twos && v !== 0n; i++) [v, qPower] = [(v * v - 2n * qPower) % n, (qPower * qPower) % n];
  return v === 0n;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n] = [modulo(top, bottom), bottom];
  let sign = 1;
  while (a) {
    const { odd, twos } = splitOffTwos(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}
