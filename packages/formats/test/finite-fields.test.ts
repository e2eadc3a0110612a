import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { PolynomialRing } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { coefficientsIn, indexIn, wideFields } from '../../../test/finite-fields';
import { inRing } from '../../../test/ideals';
import { describeRing, readPolynomials, readSystem, writeBasis } from '../src';

const ringOf = async (input, options) => describeRing((await readSystem(input, options)).ring);

test.each([
  ['2^255-19', 2n ** 255n - 19n],
  [' 2**255 - 19 ', 2n ** 255n - 19n],
  ['GF(2^61-1)', 2n ** 61n - 1n],
  ['0xFFFFFFFF00000001', 18446744069414584321n],
  ['Goldilocks', 18446744069414584321n],
  ['bn254', 21888242871839275222246405745257275088548364400416034343698204186575808495617n],
  ['bn254-base', 21888242871839275222246405745257275088696311157297823662689037894645226208583n],
  ['BLS12_381', 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n],
  [
    'bls12-381-base',
    0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaabn,
  ],
  ['secp256k1', 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2fn],
  ['secp256k1-scalar', 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n],
  [2n ** 1279n - 1n, 2n ** 1279n - 1n],
  [2 ** 31 + 11, 2n ** 31n + 11n],
  ['7^1', 7n],
])('the characteristic %s', async (characteristic, prime) => {
  expect(await ringOf('x', { characteristic })).toBe(`GF(${prime})[x], order dp`);
});

test.each([
  ['x+a', { characteristic: '2^8' }, 'GF(2^8)[x], order dp, minimal polynomial a^8+a^4+a^3+a+1'],
  ['x+a', { characteristic: '3^2', variables: 'x,a' }, 'GF(3^2)[x, a], order dp, minimal polynomial w^2+1'],
  [
    'x+t',
    { characteristic: '2^3', minimalPolynomial: 't^3+t^2+1' },
    'GF(2^3)[x], order dp, minimal polynomial t^3+t^2+1',
  ],
  ['x+i', { characteristic: 7, minimalPolynomial: '2*i^2+9' }, 'GF(7^2)[x], order dp, minimal polynomial i^2+1'],
  ['x\n2\nx+a', { characteristic: '2^2' }, 'GF(2^2)[x], order dp, minimal polynomial a^2+a+1'],
  ['ring r=(2,a),x,dp; minpoly=a3+a+1; ideal I=x+a4;', {}, 'GF(2^3)[x], order dp, minimal polynomial a^3+a+1'],
  ['ring r=(integer,2305843009213693951,1),x,dp; ideal I=x;', {}, 'GF(2305843009213693951)[x], order dp'],
  ['R.<x> = GF(2^61-1)[]\nI = R.ideal(x^2-1)', {}, 'GF(2305843009213693951)[x], order dp'],
])('the ring of %j with %j', async (input, options, expected) => {
  expect(await ringOf(input, options)).toBe(expected);
});

test.each([
  ['x', { characteristic: '2^256-1' }, 'not a prime but composite'],
  ['x', { characteristic: 256 }, 'asked for as 2^8'],
  ['x', { characteristic: '4^2' }, 'got 4, which is not a prime'],
  ['x', { characteristic: '2^4253-1' }, 'the limit is 4096 bits'],
  ['x', { characteristic: '9'.repeat(100_000) }, 'the limit is 4096 bits'],
  ['x', { characteristic: '2^571' }, 'needs a minimal polynomial'],
  ['x', { characteristic: '2^99999999999' }, 'too large'],
  ['x', { characteristic: '2^0' }, 'a positive degree'],
  ['x', { characteristic: 'bn255' }, 'one of bn254'],
  ['x', { characteristic: 'constructor' }, 'one of bn254'],
  ['x', { characteristic: 2 ** 61 }, 'give a bigint'],
  ['x', { characteristic: 5, minimalPolynomial: 'a^2+1' }, 'a^2+1 is reducible modulo 5'],
  ['x', { characteristic: 2, minimalPolynomial: '2*a^2+a+1' }, 'divides a denominator or the leading coefficient'],
  ['x', { characteristic: '2^8', minimalPolynomial: 'a^2+a+1' }, 'of degree 8, got one of degree 2'],
  ['x/2305843009213693951', { characteristic: '2^61-1' }, 'divisible by the characteristic'],
  ['x\n2305843009213693951\nx', { characteristic: 2305843009213693967n }, 'the input declares the characteristic'],
  ['ring r=(integer,7,2),x,dp; ideal I=x;', {}, 'only modulo a prime'],
])('%j with %s is refused: %s', async (input, options, reason) => {
  await expect(readSystem(input, options)).rejects.toThrow(reason);
});

const fieldAndIdeal = indexIn(wideFields).chain((index) =>
  fc.tuple(fc.constant(index), someIdeal({ coefficientOf: () => coefficientsIn(wideFields[index]) })),
);

test.prop([fieldAndIdeal, fc.constantFrom('text', 'json', 'singular', 'latex', 'msolve')], { numRuns: 120 })(
  'what is written is read back',
  async ([index, ideal], format) => {
    const ring = new PolynomialRing(wideFields[index], ['x', 'y', 'z']);
    const polynomials = inRing(ring, [...ideal, 'x']).filter((f) => f.length > 0);
    const write = () =>
      [
        ...writeBasis(
          format,
          ring,
          polynomials.map((f) => ring.format(f)),
        ),
      ].join('');
    if (format === 'msolve' && ring.field.generator) {
      expect(write).toThrow('no extension fields');
      return;
    }
    const system = await readSystem(write());
    expect([describeRing(system.ring), system.polynomials]).toEqual([describeRing(ring), polynomials]);
    expect((await readPolynomials(ring, write())).polynomials).toEqual(polynomials);
  },
);
