// The standard families of systems. The number in a name is the count of variables, or else the degree.
import { multivariateFamilies } from './multivariate.mjs';
import { nodalCurve } from './nodal.mjs';
import { randomIntegers } from './random.mjs';
import { univariateFamilies } from './univariate.mjs';

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const x = (i) => `x${i}`;
const sum = (terms) => terms.join('+').replaceAll('+-', '-');

function denseQuadrics(n, bound, count = n) {
  const random = randomIntegers(n);
  const monomials = range(0, n).flatMap((i) => range(i, n).map((j) => [i, j].filter(Boolean).map(x)));
  return range(1, count).map(() =>
    sum(monomials.map((factors) => [random(2n * bound + 1n) - bound, ...factors].join('*'))),
  );
}

const families = {
  cyclic: (n, last = '1') => [
    ...range(1, n - 1).map((k) =>
      sum(
        range(0, n - 1).map((i) =>
          range(i, i + k - 1)
            .map((j) => x((j % n) + 1))
            .join('*'),
        ),
      ),
    ),
    `${range(1, n).map(x).join('*')}-${last}`,
  ],
  katsura: (n) => {
    const u = (i) => x(Math.abs(i) + 1);
    const products = (m) => sum(range(m + 1 - n, n - 1).map((i) => `${u(i)}*${u(m - i)}`));
    return [`${sum(range(1 - n, n - 1).map(u))}-1`, ...range(0, n - 2).map((m) => `${products(m)}-${u(m)}`)];
  },
  eco: (n) => [
    ...range(1, n - 1).map(
      (k) => `(${sum([x(k), ...range(1, n - k - 1).map((i) => `${x(i)}*${x(i + k)}`)])})*${x(n)}-${k}`,
    ),
    `${sum(range(1, n - 1).map(x))}+1`,
  ],
  noon: (n) =>
    range(1, n).map(
      (i) => `10*${x(i)}*(${sum(range(1, n).flatMap((j) => (j === i ? [] : `${x(j)}^2`)))})-11*${x(i)}+10`,
    ),
  reimer: (n) => range(2, n + 1).map((k) => `${sum(range(1, n).map((i) => `${i % 2 ? 2 : -2}*${x(i)}^${k}`))}-1`),
  /** Dense, with coefficients of two digits. */
  quadrics: (n) => denseQuadrics(n, 99n),
  /** Dense, with coefficients of thirty digits. */
  'large-quadrics': (n) => denseQuadrics(n, 10n ** 30n),
  /** Two equations fewer than variables. */
  surface: (n) => denseQuadrics(n, 99n, n - 2),
  /** Three terms an equation, of which every fifth is quadratic and the others are linear. */
  sparse: (n) => {
    const random = randomIntegers(n);
    const variable = () => x(random(n) + 1n);
    const leading = (i) => (i % 5 === 0 ? `${x(i)}*${variable()}` : x(i));
    return range(1, n).map(
      (i) => `${leading(i)}+${random(9) + 2n}*${x((i % n) + 1)}-${random(9) + 1n}*${variable()}+1`,
    );
  },
};

/** The Singular script for a name such as `katsura9`, `cyclic7-homogeneous` or `eco13-fp`, if it is one. */
export function generate(name) {
  const [, family, size, homogeneous, modular] = /^([a-z-]+)(\d+)(-homogeneous)?(-fp)?$/.exec(name) ?? [];
  const n = Number(size);
  if (Object.hasOwn(univariateFamilies, family) && n >= 2 && !homogeneous) {
    const terms = univariateFamilies[family](n).flatMap((c, power) => (c ? `${c}*x^${power}` : []));
    return `// ${name}\nring R = ${modular ? 1073741827 : 0}, (x), dp;\nideal I = ${sum(terms.reverse())};\n`;
  }
  if (Object.hasOwn(multivariateFamilies, family) && n >= 2 && !homogeneous) {
    const { variables, terms } = multivariateFamilies[family](n);
    return `// ${name}\nring R = ${modular ? 32003 : 0}, (${variables}), dp;\nideal I = ${sum(terms)};\n`;
  }
  if (name === `nodal${n}` && n >= 3) {
    return `// ${name}\nring R = 0, (x,y,z), dp;\nideal I =\n  ${nodalCurve(n, randomIntegers(n))};\n`;
  }
  if (!Object.hasOwn(families, family) || n < 3 || (homogeneous && family !== 'cyclic')) return undefined;
  const variables = [...range(1, n).map(x), ...(homogeneous ? ['h'] : [])];
  const polynomials = homogeneous ? families.cyclic(n, `h^${n}`) : families[family](n);
  return `// ${name}\nring R = ${modular ? 1073741827 : 0}, (${variables}), dp;\nideal I =\n  ${polynomials.join(',\n  ')};\n`;
}
