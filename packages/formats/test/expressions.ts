// Random expressions with roots and angles: their values as complex doubles, and their text in each language.
import fc from 'fast-check';

export const complex = (re, im = 0) => ({ re, im });
export const size = ({ re, im }) => Math.hypot(re, im);
export const add = (a, b) => complex(a.re + b.re, a.im + b.im);
export const times = (a, b) => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

/** Thrown where an expression has no value, or where doubles cannot tell it. */
export class NoValue extends Error {}

function awayFromZero(z) {
  if (size(z) < 1e-4 || size(z) > 1e6) throw new NoValue();
  return z;
}

export const over = (a, b) => times(a, complex(b.re / size(awayFromZero(b)) ** 2, -b.im / size(b) ** 2));
const isReal = (z) => Math.abs(z.im) <= 1e-9 * size(z);

export function realOf(z) {
  if (!isReal(z)) throw new NoValue();
  return z.re;
}

/** The principal value, by the logarithm. */
export function raise(z, exponent) {
  const angle = Math.atan2(isReal(awayFromZero(z)) ? 0 : z.im, z.re) * exponent;
  return complex(size(z) ** exponent * Math.cos(angle), size(z) ** exponent * Math.sin(angle));
}

export const realRoot = (z, index) => complex(Math.sign(realOf(z)) * size(awayFromZero(z)) ** (1 / index));

const integer = (min, max) => fc.integer({ min, max });
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });

export const { expression } = fc.letrec((tie) => {
  const a = tie('expression');
  const leaves = fc.oneof(
    { weight: 5, arbitrary: node('name', { name: fc.constantFrom('x', 'y') }) },
    {
      weight: 4,
      arbitrary: node('number', {
        p: fc.constantFrom(1, 2, 3, 8, 12, 16, 72, -1, -4, -27, -6),
        q: fc.constantFrom(1, 1, 2, 9),
      }),
    },
    { weight: 1, arbitrary: node('unit', {}) },
    {
      weight: 4,
      arbitrary: node('angle', {
        name: fc.constantFrom('sin', 'cos', 'sin', 'cos', 'tan', 'cot', 'sec', 'csc'),
        s: fc.constantFrom(0, 0, 1, -1, 2, 3),
        t: fc.constantFrom(0, 0, 1, -2),
        p: integer(-25, 25),
        q: fc.constantFrom(1, 2, 3, 4, 6, 12, 5, 8, 10),
      }),
    },
  );
  const binary = fc.constantFrom('+', '-', '*', '/').chain((kind) => node(kind, { a, b: a }));
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { weight: 1, arbitrary: leaves },
      { weight: 4, arbitrary: binary },
      node('sqrt', { a }),
      node('abs', { a }),
      node('real', { a, index: fc.constantFrom(3, 5) }),
      node('power', { a, p: fc.constantFrom(1, 1, 2, 3, -1, -2), q: fc.constantFrom(2, 3, 4, 6) }),
    ),
  };
});

export function valueAt(tree, point) {
  const { kind, name, p, q } = tree;
  const [a, b] = [tree.a, tree.b].map((part) => part && valueAt(part, point));
  if (kind === 'angle') {
    const angle = tree.s * point.s + tree.t * point.t + (Math.PI * p) / q;
    const [sin, cos, one] = [complex(Math.sin(angle)), complex(Math.cos(angle)), complex(1)];
    return over(
      ...{ sin: [sin, one], cos: [cos, one], tan: [sin, cos], cot: [cos, sin], sec: [one, cos], csc: [one, sin] }[name],
    );
  }
  return {
    name: () => complex(point[name]),
    number: () => complex(p / q),
    unit: () => complex(0, 1),
    '+': () => add(a, b),
    '-': () => add(a, times(complex(-1), b)),
    '*': () => times(a, b),
    '/': () => over(a, b),
    sqrt: () => raise(a, 1 / 2),
    abs: () => complex(Math.abs(realOf(a))),
    real: () => realRoot(a, tree.index),
    power: () => raise(a, p / q),
  }[kind]();
}

const plain = {
  unit: 'I',
  pi: 'pi',
  times: '*',
  fraction: (a, b) => `((${a})/(${b}))`,
  call: (name, a) => `${name}(${a})`,
  abs: (a) => `abs(${a})`,
  real: (a, n) => `surd(${a}, ${n})`,
  power: (a, exponent) => `(${a})^${exponent}`,
  system: ([f, g, h]) => `${f} = 1\n${g} != 2\n0 < ${h} <= 3`,
};

export const languages = {
  plain,
  typeset: {
    ...plain,
    pi: 'π',
    times: '·',
    call: (name, a) => `${name === 'sqrt' ? '√' : name}(${a})`,
    abs: (a) => `|${a}|`,
    real: (a, n) => (n === 3 ? `∛(${a})` : `nthroot(${a}, ${n})`),
    system: ([f, g, h]) => [`${f} = 1`, `${g} ≠ 2`, `0 < ${h} ≤ 3`],
  },
  SymPy: {
    ...plain,
    unit: '(1j)',
    pi: 'sp.pi',
    call: (name, a) => `${name === 'sqrt' ? 'np' : 'sp'}.${name}(${a})`,
    abs: (a) => `Abs(${a})`,
    real: (a, n) => `real_root(${a}, ${n})`,
    power: (a, exponent) => `(${a})**${exponent}`,
    system: ([f, g, h]) =>
      `s, t, x, y = symbols('s t x y')\nsolve([Eq(${f}, 1), Ne(${g}, 2), And(Lt(0, ${h}), ${h} <= 3)])`,
  },
  Sage: {
    ...plain,
    real: (a, n) => `real_nth_root(${a}, ${n})`,
    system: ([f, g, h]) => `var('s t x y')\nsolve([${f} == 1, ${g} != 2, 0 < ${h}, ${h} <= 3])`,
  },
  Mathematica: {
    ...plain,
    pi: 'Pi',
    times: ' ',
    call: (name, a) => `${name[0].toUpperCase()}${name.slice(1)}[${a}]`,
    abs: (a) => `Abs[${a}]`,
    real: (a, n) => (n === 3 ? `CubeRoot[${a}]` : `Surd[${a}, ${n}]`),
    system: ([f, g, h]) => `Solve[${f} == 1 && ${g} != 2 && 0 < ${h} \\[LessEqual] 3]`,
  },
  Maple: { ...plain, pi: 'Pi', system: ([f, g, h]) => `solve({${f} = 1, ${g} <> 2, 0 < ${h} and ${h} <= 3});` },
  MATLAB: {
    ...plain,
    unit: '(1i)',
    real: (a, n) => `nthroot(${a}, ${n})`,
    power: (a, exponent) => `(${a}).^${exponent}`,
    system: ([f, g, h]) => `syms s t x y\neqs = [${f} == 1, ${g} ~= 2, 0 < ${h} & ${h} <= 3]`,
  },
  Julia: {
    ...plain,
    unit: 'im',
    pi: 'π',
    fraction: (a, b) => `((${a})//(${b}))`,
    real: (a, n) => (n === 3 ? `cbrt(${a})` : `nthroot(${a}, ${n})`),
    system: ([f, g, h]) => `@variables s t x y\nsolve([${f} ~ 1, ${g} ≠ 2, 0 < ${h} ≤ 3])`,
  },
  LaTeX: {
    unit: 'I',
    pi: '\\pi',
    times: ' \\cdot ',
    fraction: (a, b) => `\\frac{${a}}{${b}}`,
    call: (name, a) => (name === 'sqrt' ? `\\sqrt{${a}}` : `\\${name}\\left(${a}\\right)`),
    abs: (a) => `\\left|${a}\\right|`,
    real: (a, n) => `\\sqrt[${n}]{${a}}`,
    power: (a, exponent) => `(${a})^{${exponent}}`,
    system: ([f, g, h]) => `\\begin{cases} ${f} = 1 \\\\ ${g} \\neq 2 \\\\ 0 < ${h} \\le 3 \\end{cases}`,
  },
};

export function textOf(tree, language = plain) {
  const { kind, name, p, q } = tree;
  const { fraction, call, times } = language;
  const [a, b] = [tree.a, tree.b].map((part) => part && textOf(part, language));
  return {
    name: () => name,
    number: () => fraction(p, q),
    unit: () => language.unit,
    angle: () => {
      const unknowns = ['s', 't'].filter((key) => tree[key] !== 0);
      const terms = unknowns.map((key) => (tree[key] === 1 ? key : `${tree[key]}${times}${key}`));
      return call(name, [...terms, `${fraction(p, q)}${times}${language.pi}`].join(' + '));
    },
    '+': () => `(${a} + ${b})`,
    '-': () => `(${a} - ${b})`,
    '*': () => `(${a}${times}${b})`,
    '/': () => fraction(a, b),
    sqrt: () => call('sqrt', a),
    abs: () => language.abs(a),
    real: () => language.real(a, tree.index),
    power: () => language.power(a, fraction(p, q)),
  }[kind]();
}
