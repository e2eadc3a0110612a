import { fc, test } from '@fast-check/vitest';
import { monomialDegree, PolynomialRing, rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { readSystem, writeBasis, writeIdeals } from '../src';
import { degreeOfText } from '../src/write/degrees';
import { system } from './helpers';

const ringOf = (order = 'dp', variables = 'xyzw') => new PolynomialRing(rationals, [...variables], order);

function write(format, ring, polynomials, options = {}) {
  const warnings = [];
  const chunks = writeBasis(format, ring, polynomials, {}, { ...options, onWarning: (text) => warnings.push(text) });
  return { text: Array.from(chunks, (chunk) => Buffer.from(chunk).toString()).join(''), warnings };
}

const orderIn = (text) => /^ring R = 0, \(.*?\), (.*);$/m.exec(text)[1];

test.prop([
  system([
    ['x10', 'α', 'x[1,-2]'],
    ['x(1)', 'y', 'z'],
  ]),
])('the degree of a text is that of its polynomial', ({ ring, polynomials }) => {
  fc.pre(!ring.field.generator);
  for (const f of polynomials) {
    expect(degreeOfText(ring.format(f))).toBe(Math.max(0, ...f.map(({ monomial }) => monomialDegree(monomial))));
  }
});

test.each([
  ['xyzw', 'dp', 'x^32767', 'dp'],
  ['xyzw', 'dp', 'x^32768', '(dp,L(32768))'],
  ['xyzw', '(lp(1),ds(3))', 'x-y^20000*z^20000', '(lp(1),ds(3),L(40000))'],
  ['xyz', 'dp', 'x^524287', 'dp'],
  ['xyz', 'dp', 'x^524288', '(dp,L(524288))'],
  ['xy', 'dp', 'x^1000000', 'dp'],
  ['xy', 'rp', 'x', 'M(0,1,1,0)'],
  ['xyzw', '(rs(3),rp(1))', 'x', '(M(0,0,-1,0,-1,0,-1,0,0),M(1))'],
])('for Singular, %s in %s with %s gets the ordering %s, which reads back', async (variables, order, f, expected) => {
  const ring = ringOf(order, variables);
  const { text, warnings } = write('singular', ring, [f]);
  expect([orderIn(text), warnings]).toEqual([expected, []]);
  const back = await readSystem(text);
  expect(back.ring.ordering.matrix).toEqual(ring.ordering.matrix);
  expect(back.polynomials).toEqual([ring.parse(f)]);
});

test('a high degree that comes after the ring is written gets one warning', () => {
  const { text, warnings } = write('singular', ringOf(), ['x', 'y^40000', 'z^50000'].values());
  expect([orderIn(text), warnings]).toEqual(['dp', [expect.stringMatching(/degree 40000.*L\(n\)/)]]);
});

/** Writes a basis from one buffer that is reused, as the command line does. */
function writeReduced(format, ring, texts) {
  const buffer = Buffer.alloc(2 ** 21);
  function* bytes() {
    for (const text of texts) yield buffer.subarray(0, buffer.write(text));
  }
  return write(format, ring, bytes(), { leadingMonomials: texts.map((text) => ring.parse(text)[0].monomial) });
}

const long = `x-${'7'.repeat(600_000)}/1${'0'.repeat(600_000)}`;

test.each([
  ['dp', ['y-1', 'x^40000-z'], '(dp,L(40000))', 0],
  ['lp', ['z-w', 'x-y^40000'], '(lp,L(40000))', 0],
  ['wp(50000,1,1,1)', ['x-y^40000'], '(wp(50000,1,1,1),L(40000))', 0],
  ['lp', [long, 'y^40000-z'], '(lp,L(40000))', 0],
  ['lp', [long, 'w^20000', 'z^20000', 'y-z^19999*w^19999'], '(lp,L(40002))', 0],
  ['lp', [long, 'y-z^40000'], 'lp', 1],
])('a reduced basis in %s, case %#, is written whole, with room or a warning', (order, texts, expected, count) => {
  const { text, warnings } = writeReduced('singular', ringOf(order), texts);
  expect([orderIn(text), warnings.length]).toEqual([expected, count]);
  expect(text.endsWith(`${texts.join(',\n  ')};\n`)).toBe(true);
});

test('bytes are passed on as they are, checks or not', () => {
  const bytes = new TextEncoder().encode('x-y');
  for (const format of ['singular', 'msolve']) {
    const options = { onWarning() {}, leadingMonomials: [[1, 0, 0, 0]] };
    expect([...writeBasis(format, ringOf(), [bytes].values(), {}, options)]).toContain(bytes);
  }
});

const digits = (count) => '7'.repeat(count);

// The bounds are those at which msolve 0.10 fails.
test.each([
  [['x^65535-2*y^65535', '0'], undefined],
  [['x^65536', 'y^65537'], /degree 65536/],
  [['x^40000*y^30000-x'], /degree 70000/],
  [[], /not zero/],
  [['0', '0'], /not zero/],
  [[`x-${digits(49_997)}`], undefined],
  [[`x-${digits(49_998)}`], /50000 characters/],
  [[`x^2+${digits(40_000)}*x-${digits(49_996)}*y+1`], undefined],
  [[`x^2+${digits(40_000)}*x-${digits(49_997)}*y+1`], /50000 characters/],
])('for msolve, case %# gets the warning %s', (polynomials, warning) => {
  const expected = warning ? [expect.stringMatching(warning)] : [];
  expect(write('msolve', ringOf(), polynomials).warnings).toEqual(expected);
  const bytes = polynomials.map((text) => new TextEncoder().encode(text));
  expect(write('msolve', ringOf(), bytes.values()).warnings).toEqual(expected);
});

test('msolve gets a warning for a tail of high degree, and for a local ordering', () => {
  expect(writeReduced('msolve', ringOf('lp'), ['x-y^65536']).warnings).toEqual([expect.stringMatching(/65536/)]);
  expect(write('msolve', ringOf('ds'), ['x-x^2']).warnings).toEqual([expect.stringMatching(/local/)]);
});

test('names that either version of Singular reserves are respelled', () => {
  const { text } = write('singular', ringOf('dp', ['prune_map', 'quotient3', 'quotient6']), ['prune_map-quotient3']);
  expect(text).toContain('(prune_map_,quotient3_,quotient6), dp;\nideal I =\n  prune_map_-quotient3_;');
});

test('several ideals share one bound, and no note swallows the next line', async () => {
  const warnings = [];
  const ideal = (number, polynomials) => ({ letter: 'P', number, note: 'ends in \\', polynomials });
  const ideals = [ideal(1, ['x']), ideal(2, ['y^40000']), ideal(3, ['z^50000'].values())];
  const text = [...writeIdeals('singular', ringOf(), ideals, '\\', { onWarning: (w) => warnings.push(w) })].join('');
  expect([orderIn(text), warnings]).toEqual(['(dp,L(40000))', [expect.stringMatching(/degree 50000/)]]);
  expect((await readSystem(`${text}std(P1+P2+P3);`)).polynomials).toHaveLength(3);
});

test('a ring without variables is refused by the name of the option', () => {
  expect(() => writeBasis('msolve', ringOf('dp', ''), [])).toThrow(/with the option variables$/);
  expect(() => writeIdeals('singular', ringOf('dp', ''), [], '')).toThrow(/with the option variables$/);
});
