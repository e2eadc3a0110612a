// Expressions in complex doubles, as an oracle that shares nothing with the solver.
const add = ([a, b], [c, d]) => [a + c, b + d];
const negate = ([a, b]) => [-a, -b];
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = (z, [c, d]) => times(z, [c / (c * c + d * d), -d / (c * c + d * d)]);

export const distance = (z, w) => Math.hypot(...add(z, negate(w)));

/** The principal power. A number within rounding of the negative axis lies on it. */
function power([a, b], [exponent]) {
  const size = Math.hypot(a, b);
  if (size < 1e-12) return [0, 0];
  const angle = exponent * Math.atan2(Math.abs(b) < 1e-11 * size ? 0 : b, a);
  return [size ** exponent * Math.cos(angle), size ** exponent * Math.sin(angle)];
}

const onReals =
  (f) =>
  ([a, b]) => [Math.abs(b) < 1e-9 ? f(a) : Number.NaN, 0];

const functions = {
  sqrt: (z) => power(z, [0.5]),
  abs: onReals(Math.abs),
  cbrt: onReals((a) => (Math.abs(a) < 1e-12 ? 0 : Math.cbrt(a))),
  sin: ([a, b]) => [Math.sin(a) * Math.cosh(b), Math.cos(a) * Math.sinh(b)],
  cos: ([a, b]) => [Math.cos(a) * Math.cosh(b), -Math.sin(a) * Math.sinh(b)],
};

/** The value of a text at a point, whose coordinates are pairs. */
export function evaluate(text, point = {}) {
  const tokens = text.match(/\w+|\S/g);
  const accept = (token) => tokens[0] === token && tokens.shift();
  function atom() {
    const token = tokens.shift();
    if (token in functions) return functions[token](atom());
    if (token !== '(') return point[token] ?? [token === 'pi' ? Math.PI : Number(token), 0];
    const inner = sum();
    tokens.shift();
    return inner;
  }
  function factor() {
    if (accept('-')) return negate(factor());
    const base = atom();
    return accept('^') ? power(base, atom()) : base;
  }
  function product() {
    for (let value = factor(); ; ) {
      if (accept('*')) value = times(value, factor());
      else if (accept('/')) value = over(value, factor());
      else return value;
    }
  }
  function sum() {
    let value = product();
    while (accept('+') || tokens[0] === '-') value = add(value, product());
    return value;
  }
  return sum();
}

export const pointOf = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, { nearest }]) => [name, [nearest.re, nearest.im]]));

export const vanishes = (text, point) => distance(evaluate(text, point), [0, 0]) < 1e-6;
