// The jobs whose checkpoints a release records. Their coefficients need several primes. A job never changes once recorded.

const quadrics = ['1234567*x^2+y^2-7654321*x-5', '31*x*y-987654*y+20011'];
const degreeFall = ['1234567*x^2*y-7654321*y+1', '987651*x*y^2-20011*x+3*y'];
const overGaussians = ['1234567*x^2+(a+7654321)*y-1', '(20011*a+3)*x*y-y^2+98765*a'];
const fallOverCubic = ['12345*x^2*y-a*y+1', '(a^2+9876)*x*y^2-211*x'];
const radicalIdeal = ['(x^2-1234567891)*(98765431*x-20011)', '7654321*y-31*x^2-987654321987'];
const fatIdeal = ['(x^2-1234567891)*(98765431*x-20011)^2', '(7654321*y-31*x-987654321987)^2'];
const affineCurve = ['(7654321*y-31*x-98765431)^2-(1234567*x-20011987)^2*(x-3)^3'];
const quartic = ['(7654321*y-31*x-98765431*z)^2*z^2-(1234567*x-20011987*z)^2*(x^2+y^2+5*z^2)'];

const gb = (system, options) => ({ command: 'gb', system, options });
const gaussians = { minimalPolynomial: 'a^2+1' };
const prove = true;

/** `second` is the command's other operand: the polynomials of `reduce`, or the variables of `eliminate`. */
export const jobs = {
  gb: gb(quadrics),
  'gb-proved': gb(quadrics, { prove }),
  'gb-degree-fall': gb(degreeFall),
  'gb-degree-fall-proved': gb(degreeFall, { prove }),
  'gb-lex': gb(quadrics, { order: 'lp' }),
  'gb-lex-proved': gb(quadrics, { order: 'lp', prove }),
  'gb-local': gb(['1234567891*x^2+7654321987*y^3+x^3', '98765431*x*y+20011987*y^4'], { order: 'ds' }),
  'gb-number-field': gb(overGaussians, gaussians),
  'gb-number-field-proved': gb(overGaussians, { ...gaussians, prove }),
  'gb-number-field-degree-fall': gb(fallOverCubic, { minimalPolynomial: 'a^3+a+1' }),
  'gb-number-field-degree-fall-proved': gb(fallOverCubic, { minimalPolynomial: 'a^3+a+1', prove }),
  'gb-parameters': gb(overGaussians, { parameters: 'a' }),
  solve: { command: 'solve', system: quadrics },
  'solve-root': { command: 'solve', system: ['1234567*sqrt(x)+y-7654321', quadrics[1]] },
  'solve-multiple-proved': { command: 'solve', system: fatIdeal, options: { prove } },
  radical: { command: 'radical', system: fatIdeal },
  primes: { command: 'primes', system: fatIdeal },
  decompose: { command: 'decompose', system: radicalIdeal },
  'decompose-not-radical': { command: 'decompose', system: fatIdeal },
  'decompose-not-radical-proved': { command: 'decompose', system: fatIdeal, options: { prove } },
  reduce: { command: 'reduce', system: quadrics, second: ['x^4+y', 'x*y^3'] },
  eliminate: { command: 'eliminate', system: quadrics, second: ['x'] },
  normalize: { command: 'normalize', system: affineCurve },
  adjoint: { command: 'adjoint', system: quartic, options: { variables: 'x,y,z' } },
  'adjoint-proved': { command: 'adjoint', system: quartic, options: { variables: 'x,y,z', prove } },
};

export const optionsOf = (job) => ({ variables: 'x,y', threads: 1, ...job.options });
