import { expect, test } from 'vitest';
import { readSystem } from '../src';
import { polynomialsOf, refusalOf, ringOf } from './helpers';

test.each([
  ['p, q\n0\np*q/4 - 1,\np/3 - q', '1/4*p*q-1, 1/3*p-q'],
  ['p,q\r\n0\r\n5*p+q*q-2*p+p*q*p,\r\n', 'p^2*q+q^2+3*p'],
  ['p,q\n101\n0,\np-p,\n1000000000000000000000*p-1/2', '0, 0, 10*p+50'],
  ['_xx[1],_y\n0\n_xx[1]^2-3*_y+1', '_xx[1]^2-3*_y+1'],
  ['# title\n\nq,p\n0\np\n-q+1,2*p', '-q+p+1, 2*p'],
])('reads %j', async (text, expected) => {
  expect(await polynomialsOf(text)).toBe(expected);
});

test('the variables keep their order', async () => {
  expect(await ringOf('y,x\n7\nx')).toBe('GF(7)[y, x], order dp');
});

test.each([
  ['x,y\n91\nx+y', 2, /prime/],
  ['x,y\n4294967297\nx+y', 2, /composite/],
  ['x,y\n-7\nx+y', 2, /prime/],
  ['x,x\n0\nx', 1, /twice/],
  ['x\n7\n1/14*x-1', 3, /denominator/],
  ['x,y\n0\nx+z,\ny-1', 3, /"z"/],
  ['x,y\n0\nx+y\nx-y', 3, /comma/],
])('refuses %j', async (text, line, message) => {
  expect(await refusalOf(readSystem(text))).toMatchObject({ line, message: expect.stringMatching(message) });
});
