import { test } from '@fast-check/vitest';
import { formatRational, rational } from '@modlift/number-theory';
import { joinTerms, PolynomialRing, primeField } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { TermPrinter } from '../src/term-printer';

const ring = new PolynomialRing(primeField(2), [
  'x',
  'α',
  'x(1,2)',
  'sixteen_letters_',
  'a_name_of_more_than_thirty_two_letters',
]);
const exponent = fc.oneof(fc.nat(2), fc.nat(2), fc.nat(120), fc.nat());
/** Enough for several chunks. */
const exponents = [[0, 0, 0, 0, 0], ...fc.sample(fc.array(exponent, { minLength: 5, maxLength: 5 }), 3000)];
const monomials = exponents.map((monomial) => ring.formatMonomial(monomial));
const printer = new TermPrinter(ring.variables, Int32Array.from(exponents.flat()));
const decode = (bytes) => new TextDecoder().decode(bytes);
const label = fc.oneof(fc.constant(0), fc.nat(monomials.length - 1));
const integer = fc.oneof(fc.bigInt(-11n, 11n), fc.bigInt(-(10n ** 40n), 10n ** 40n));

test.prop([fc.array(fc.tuple(integer, fc.constantFrom(1n, 1n, 3n, 7n ** 30n), label))])(
  'fractions are printed as the plain code prints them',
  (terms) => {
    const texts = terms.map(([a, b]) => formatRational(rational(a, b)));
    const labels = Uint32Array.from(terms, (term) => term[2]);
    const ascii = new TextEncoder().encode(texts.map((text) => `${text},`).join(''));
    const expected = joinTerms(
      texts,
      Array.from(labels, (index) => monomials[index]),
    );
    expect(decode(printer.ofTexts(ascii, labels))).toBe(expected);
  },
);

test.prop([fc.constantFrom(2, 3, 101, 2147483647), fc.array(fc.tuple(fc.integer(), label))])(
  'and so are residues',
  (prime, terms) => {
    const residues = terms.map(([value]) => ((value % prime) + prime) % prime);
    const labels = Uint32Array.from(terms, (term) => term[1]);
    const expected = joinTerms(
      residues.map(primeField(prime).format),
      Array.from(labels, (index) => monomials[index]),
    );
    expect(decode(printer.ofResidues(Uint32Array.from(residues), prime, labels))).toBe(expected);
  },
);

test('every monomial is spelled, with residues on both sides of each power of ten', () => {
  const residues = monomials.map((_, i) => 10 ** (i % 10) + (i % 3) - 1);
  const expected = joinTerms(residues.map(String), monomials);
  const labels = Uint32Array.from(monomials.keys());
  expect(decode(printer.ofResidues(Uint32Array.from(residues), 2147483647, labels))).toBe(expected);
});

test('a ring without variables has the monomial 1', () => {
  expect(decode(new TermPrinter([], new Int32Array()).ofResidues(Uint32Array.of(3), 7, Uint32Array.of(0)))).toBe('3');
});
