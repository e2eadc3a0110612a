// Measures reading alone: node bench/reading.mjs [shape ...] [megabytes ...]. It needs `npm run build`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Each is a head, the text with each index, and a tail. */
const shapes = {
  'short-lines': ['', () => 'x+y-1\n', ''],
  'lines-of-60': ['', (i) => `${i}*x^3*y - 17/3*x*y^2*z + 2 y (z + 1) - 5*z^2 + x = 1\n`, ''],
  'one-line': ['', (i) => `${i % 9973}*x^${i % 101}*y^${i % 103}*z^${i % 107}+`, '1'],
  'one-line-of-blanks': ['', (i) => `${i % 9973} x^${i % 101} y^${i % 103} z^${i % 107} + `, '1'],
  'one-line-of-x': ['', () => 'x+', '1'],
  msolve: ['x,y,z\n0\n', (i) => `${i}/7*x^${i % 11}*y^${i % 13}*z^${i % 17}${i % 1000 === 999 ? ',\n' : '+'}`, '1'],
  json: ['["', (i) => `${i}*x^${i % 11}*y^${i % 13}*z^${i % 17}${i % 1000 === 999 ? '","' : '+'}`, '1"]'],
  'short-json': ['["', () => 'x+y-1","', '1"]'],
  'many-variables': ['', (i) => `${i % 97}*v_${(i * 7) % 2000}${i % 500 === 499 ? '\n' : '+'}`, '1'],
  'many-monomials': ['', (i) => `v_${i % 2000}*v_${Math.floor(i / 2000) % 2000}${' '.repeat(i % 2)}+`, '1'],
  sympy: ["x, y = symbols('x y')\nsolve([", (i) => `${i}*x**2*y - Rational(1, 3)*y + 1,\n`, '], [x, y])'],
  latex: ['\\begin{align}', (i) => `${i}x^{2}y - \\frac{1}{3}y &= 1 \\\\\n`, '\\end{align}'],
};

function generate(shape, size) {
  const [head, textAt, tail] = shapes[shape];
  const bytes = Buffer.alloc(size);
  let length = bytes.write(head);
  for (let i = 1; length < size - 200; i++) length += bytes.write(textAt(i), length);
  return bytes.subarray(0, length + bytes.write(tail, length));
}

async function measureHere(shape, megabytes) {
  const { readSystem } = await import(new URL('../packages/formats/dist/index.js', import.meta.url));
  const input = generate(shape, megabytes * 1e6);
  const before = process.cpuUsage();
  const outcome = await readSystem(input).then(
    ({ polynomials }) => `${polynomials.reduce((sum, f) => sum + f.length, 0)} terms`,
    (error) => (error.code === 'limit' ? error.reason.split('.')[0] : Promise.reject(error)),
  );
  const { user, system } = process.cpuUsage(before);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`| ${shape} | ${megabytes} | ${((user + system) / 1e6).toFixed(1)} | ${peak} | ${outcome} |`);
}

const words = process.argv.slice(2);
if (words[0] === '--here') await measureHere(words[1], Number(words[2]));
else {
  const chosen = words.filter((word) => word in shapes);
  const sizes = words.filter((word) => !(word in shapes));
  if (!sizes.every(Number)) throw new Error(`expected megabytes, or shapes among ${Object.keys(shapes).join(', ')}`);
  console.log('| shape | MB | CPU, s | peak MB | outcome |\n| --- | --- | --- | --- | --- |');
  for (const shape of chosen.length > 0 ? chosen : Object.keys(shapes)) {
    for (const size of sizes.length > 0 ? sizes : ['1', '10', '100']) {
      // Each in a process of its own, with the default heap, so that the peak is its own.
      const run = spawnSync(process.execPath, [fileURLToPath(import.meta.url), '--here', shape, size], {
        stdio: 'inherit',
      });
      if (run.status !== 0) process.exitCode = 1;
    }
  }
}
