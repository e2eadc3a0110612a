import { expect, test } from 'vitest';
import { readSystem } from '../src';
import { polynomialsOf, refusalOf, ringOf } from './helpers';

const record = (basis, kind = 'INTPS', more = '') =>
  `<?xml version="1.0"?>\n<${kind} createdBy="a">\n<vars>y, x</vars>${more}\n<basis>\n${basis}\n</basis>\n</${kind}>`;

test('reads the polynomials, and nothing in a comment', async () => {
  const text = record('<poly>x^2\n-y</poly><!-- <poly>1</poly> --><poly>1<!-- - -->2*x&#43;<![CDATA[y]]></poly>');
  expect(await polynomialsOf(text)).toBe('x^2-y, y+12*x');
  expect(await ringOf(`\n${text}`)).toBe('Q[y, x], order dp');
});

test('a ModPS record names its field', async () => {
  const text = record('<poly>8*x</poly>', 'ModPS', '<basedomain>GF(7)</basedomain>');
  expect(await ringOf(text)).toBe('GF(7)[y, x], order dp');
  expect(await polynomialsOf(text)).toBe('x');
});

test.each([
  [record('<poly>x</poly>\n<poly>x+w</poly>'), 6, /"w"/],
  [record('<poly>x</pol>'), 5, /XML/],
  [record('<poly></poly>'), 5, /empty/],
  [record('<ncpoly>x</ncpoly>'), 5, /<poly>/],
  [record('<poly>x</poly>', 'ModPS'), 2, /basedomain/],
  [record('<poly>x</poly>', 'ModPS', '<basedomain>GF(8)</basedomain>'), 3, /prime/],
  [record('<poly>x</poly>', 'INTPS', '<parameters>x</parameters>'), 3, /declared twice/],
  [record('<poly>x</poly>', 'FreeAlgebra'), 2, /INTPS/],
])('refuses %j', async (text, line, message) => {
  expect(await refusalOf(readSystem(text))).toMatchObject({ line, message: expect.stringMatching(message) });
});
