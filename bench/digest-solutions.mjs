// Compares the answers of `solve` and `primes` with those of the peers.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const digestOf = (items) =>
  `${items.length}:${createHash('sha256').update(items.sort().join(';')).digest('hex').slice(0, 16)}`;

function chunks(list, size) {
  return Array.from({ length: list.length / size }, (_, index) => list.slice(index * size, (index + 1) * size));
}

/** msolve gives each coordinate as an interval with dyadic ends. One that holds 0 is taken for 0. */
function coordinatesOfMsolve(text) {
  const end = String.raw`(-?\d+)(?: / 2\^(\d+))?`;
  const value = (numerator, exponent = 0) => Number((BigInt(numerator) << 200n) >> BigInt(exponent)) / 2 ** 200;
  return [...text.matchAll(new RegExp(String.raw`\[${end}, ${end}\]`, 'g'))].map(([, a, e, b, f]) =>
    value(a, e) * value(b, f) <= 0 ? 0 : value(a, e),
  );
}

/** From the table or the blocks. The decimals of a coordinate follow its fraction or its closed form. */
function coordinatesOfModlift(text, count) {
  const plain = text.replace(/^#.*\n/gm, '').replace(/(?<!\S)(?:[-+*/()\d]|sqrt)+ [=≈] /g, '');
  if (/^solution /m.test(plain)) return [...plain.matchAll(/ = +(\S+)/g)].map(([, value]) => Number(value));
  const rows = plain.trim().split('\n').slice(1);
  return rows.flatMap((row) => row.trim().split(/\s+/).slice(0, count).map(Number));
}

/** A string that two files share if they hold the same real solutions, to 8 digits. */
export function digestSolutions(path, { variables: { length } }) {
  const text = readFileSync(path, 'utf8');
  const coordinates = text.startsWith('#') ? coordinatesOfModlift(text, length) : coordinatesOfMsolve(text);
  return digestOf(chunks(coordinates, length).map((point) => point.map((value) => value.toPrecision(8)).join()));
}

/** Writes a list of ideals as modlift does: a generator a line, and an empty line before each ideal. */
export const eachIdeal =
  'for (int @i = 1; @i <= size(@result); @i++) { write(@out, " "); for (int @j = 1; @j <= ncols(@result[@i]); @j++) { write(@out, @result[@i][@j]); } }';

/**
 * A string that two files share if they hold the same ideals over Q. Singular's primes are no Gröbner bases, so it is
 * asked for those of both files modulo a prime, outside the timing. Without Singular there is nothing to compare.
 */
export function digestIdeals(path, { variables }) {
  const ideals = readFileSync(path, 'utf8')
    .replace(/^#.*\n/gm, '')
    .trim()
    .split(/\n\s*\n/);
  const script = [
    `ring @q = 0, (${variables}), dp;`,
    ...ideals.map((ideal, index) => `ideal @i${index} = ${ideal.replaceAll('\n', ',')};`),
    `ring @p = 536870909, (${variables}), dp; option(redSB);`,
    ...ideals.map((_, index) => `string(simplify(std(imap(@q, @i${index})), 1));`),
    'quit;',
  ];
  const { error, stdout } = spawnSync('Singular', ['-q'], {
    input: script.join('\n'),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) return undefined;
  if (/^\s*\?/m.test(stdout)) throw new Error(`Singular cannot read ${path}: ${stdout.slice(0, 200)}`);
  const bases = stdout.trim().split('\n');
  return digestOf(bases.map((basis) => basis.split(',').sort().join()));
}
