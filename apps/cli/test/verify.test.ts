import { expect, test } from 'vitest';
import { example, modlift } from './program';

const system = example('conics.txt');

test('what gb writes is correct, in the ordering that it names', async () => {
  const { stdout } = await modlift(['gb', system, '--order', 'lex']);
  expect(await modlift(['verify', system, '-'], stdout)).toEqual({
    status: 0,
    stdout: 'correct: it is a Gröbner basis of the system, for the order lp on x, y\n',
    stderr: '',
  });
});

test('a wrong basis gets a report and status 4', async () => {
  const { status, stdout } = await modlift(['verify', system, '-', '--format', 'json'], 'x-1\ny-2\n');
  expect(status).toBe(4);
  expect(JSON.parse(stdout)).toMatchObject({ valid: false, faults: [{ kind: 'outside', indexes: [0] }] });
});

test('a basis in other variables is bad input', async () => {
  expect((await modlift(['verify', system, '-'], 'x-t\n')).status).toBe(2);
});
