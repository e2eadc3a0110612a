import { expect, test } from 'vitest';
import { SecondInputError } from '../src/engine/reading';
import { answer, drawingOf, formulasOf } from './answer';

test.each([
  ['intersect', 'x^2 y', 'x z', 'x^{2} y z'],
  ['quotient', 'x^2 y', 'x', 'x y'],
  ['saturate', 'x^2 y', 'x', 'y'],
])('%s takes %s and %s to %s', async (operation, input, second, generator) => {
  expect(formulasOf((await answer({ operation, input, second })).outcome)).toEqual([generator]);
});

test('a refusal tells which of the two inputs is at fault', async () => {
  const refusal = (input, second) => answer({ operation: 'intersect', input, second }).catch((error) => error);
  expect(await refusal('x', 'y +* 1')).toBeInstanceOf(SecondInputError);
  expect(await refusal('ring r = 0, (x,y), dp; ideal I = x;', 'z')).toBeInstanceOf(SecondInputError);
  const first = await refusal('x +* 1', 'y');
  expect([first.line, first instanceof SecondInputError]).toEqual([1, false]);
});

test('the figure is of the result, and not of the input', async () => {
  const { figure } = await drawingOf('x^2 (y - 1)', { operation: 'saturate', second: 'x' });
  expect(figure.layers.map(({ label }) => label.at(-1).latex)).toEqual(['y - 1 = 0']);
});

test('the Hilbert series takes weights, and has no figure', async () => {
  const question = { operation: 'hilbert', input: 'x^3 = y^2', weights: '2, 3' };
  const { outcome } = await answer(question);
  expect(formulasOf(outcome)).toEqual([String.raw`H(t) = \frac{-t^{6} + 1}{(1 - t^{2}) (1 - t^{3})}`]);
  expect(await drawingOf(question.input, question)).toBeUndefined();
});
