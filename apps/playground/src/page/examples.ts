import type { Question } from '../protocol';

const lines = (...texts: string[]): string => `${texts.join('\n')}\n`;

function cyclic(n: number): string {
  const names = [...'abcdefghij'].slice(0, n);
  const product = (start: number, length: number): string =>
    [...names, ...names].slice(start, start + length).join('*');
  const sums = names.slice(1).map((_, k) => names.map((_, start) => product(start, k + 1)).join(' + '));
  return lines(`# The cyclic ${n}-roots`, ...sums, `${product(0, n)} = 1`);
}

/** By group and title. The first is shown when the page opens. */
export const examples: Record<string, Record<string, Question>> = {
  Solve: {
    'A trefoil and an ellipse': {
      operation: 'solve',
      input: lines('# A trefoil and an ellipse', '(x^2 + y^2)^2 = 2x (x^2 - 3y^2)', 'x^2 + 2y^2 = 2'),
    },
    'The golden ratio': {
      operation: 'solve',
      digits: '6',
      input: lines('# x exceeds its inverse by 1', 'x - y = 1', 'x y = 1'),
    },
    'Tangent curves': {
      operation: 'solve',
      digits: '8',
      input: lines('# Tangency shows as multiplicity', 'y = x^3 - 3x', 'x^2 + (y + 1)^2 = 2x'),
    },
    'A quintic, with its complex roots': { operation: 'solve', complex: 'on', input: lines('x^5 = x + 1') },
    'Two circles, with parameters': {
      operation: 'solve',
      parameters: 'd, r, s',
      input: lines('# Radii r and s, and centres at the distance d', 'x^2 + y^2 = r^2', '(x - d)^2 + y^2 = s^2'),
    },
    'A circuit over the field of BN254': {
      operation: 'solve',
      characteristic: 'bn254',
      input: lines('# Which inputs give the output 35?', 'square = x * x', 'cube = square * x', 'cube + x + 5 = 35'),
    },
    'An inverse in the field of AES': {
      operation: 'solve',
      characteristic: '2^8',
      input: lines('# a generates GF(2^8)', 'x = a^6 + a^4 + a + 1', 'x y = 1'),
    },
    'Katsura 6, an msolve file': {
      operation: 'solve',
      digits: '6',
      input: lines(
        'a,b,c,d,e,f',
        '0',
        'a+2*b+2*c+2*d+2*e+2*f-1,',
        'a^2+2*b^2+2*c^2+2*d^2+2*e^2+2*f^2-a,',
        '2*a*b+2*b*c+2*c*d+2*d*e+2*e*f-b,',
        'b^2+2*a*c+2*b*d+2*c*e+2*d*f-c,',
        '2*b*c+2*a*d+2*b*e+2*c*f-d,',
        'c^2+2*b*d+2*a*e+2*b*f-e',
      ),
    },
  },
  'Solve: infinitely many': {
    'A line of solutions': { operation: 'solve', families: 'on', input: lines('x + y = 1') },
    'No real solution': { operation: 'solve', families: 'on', input: lines('x^2 + y^2 + 2 = 0') },
    'A curve and an isolated point': {
      operation: 'solve',
      families: 'on',
      digits: '6',
      input: lines('# A circle, and one more point', '(x^2 + y^2 - 2) (x - 2) = 0', '(x^2 + y^2 - 2) (y - 1) = 0'),
    },
    'A parabola with a hole': { operation: 'solve', families: 'on', input: lines('y = (x^3 - x^2) / (x - 1)') },
    'A family with a parameter': {
      operation: 'solve',
      families: 'on',
      parameters: 'a',
      input: lines('# Two planes meet in a line', 'x + y + z = 1', 'x + a y = 2z'),
    },
    'A curve over a finite field': {
      operation: 'solve',
      families: 'on',
      characteristic: '7',
      input: lines('# An elliptic curve modulo 7', 'y^2 = x^3 + x + 1'),
    },
    'A family under an inequality': { operation: 'solve', families: 'on', input: lines('x y = 1', 'x > 0') },
  },
  'Solve: roots, angles, inequalities': {
    'An extraneous root': {
      operation: 'solve',
      input: lines('# Squaring would also give x = 1', 'sqrt(x + 3) = x - 3'),
    },
    'Fractional powers and abs': {
      operation: 'solve',
      digits: '6',
      input: lines('x^(3/2) = 8', 'abs(y - x) = sqrt(2)'),
    },
    'A robot arm': {
      operation: 'solve',
      digits: '6',
      input: lines('# Two links reach for (1, 2)', '2cos(a) + cos(a + b) = 1', '2sin(a) + sin(a + b) = 2'),
    },
    'Angles as multiples of π': { operation: 'solve', digits: '6', input: lines('2 sin(t)^2 = 1 + cos(t)') },
    'Ruling out with !=': {
      operation: 'solve',
      input: lines('# The curves meet in four points', 'x^2 = y + 3', 'y^2 = x + 3', 'x != y'),
    },
    Inequalities: {
      operation: 'solve',
      digits: '6',
      input: lines('# Two of the four points remain', 'x^2 + y^2 = 4', 'x y = 1', 'x > y'),
    },
    'Complex coefficients': {
      operation: 'solve',
      complex: 'on',
      imaginary: 'i',
      digits: '6',
      input: lines('z^2 - (3 + 2i) z + 5 + i = 0'),
    },
  },
  Basis: {
    'Two conics in lex, proved': {
      order: 'lex',
      prove: 'on',
      input: lines('# In lex, the first element is free of x', 'x^2 + y^2 = 5', 'x y = 2'),
    },
    'Bad primes': {
      order: 'lex',
      firstPrimes: '32003, 2, 3, 5, 7, 11, 13, 257, 247072949',
      input: lines(
        '# From Böhm, Decker, Fieker, Laplagne and Pfister.',
        '# All first primes but 32003 are bad.',
        '7x^6 y^5 + 2x y z^9 + z^11',
        '5x^7 y^4 + x^2 z^9 + 3y^2 z^9',
        '9x^2 y z^8 + 11x z^10 + 9y^3 z^8',
      ),
    },
    'A Milnor number, a Singular script': {
      input: lines(
        '// The degree is the Milnor number at 0',
        'ring r = 0, (x,y), ds;',
        'poly f = x4 + y5 + x2y3;',
        'std(jacob(f));',
      ),
    },
    'Over the Gaussian rationals': { minimalPolynomial: 'i^2 + 1', input: lines('x^2 + i y', 'i x y - x + i') },
    'A circle and a line, with parameters': {
      order: 'lex',
      parameters: 'r, m, c',
      input: lines('# The basis holds for generic r, m and c', 'x^2 + y^2 = r^2', 'y = m x + c'),
    },
    'Cyclic 7': { input: cyclic(7) },
    'Cyclic 8, a longer run': { input: cyclic(8) },
  },
  Decompose: {
    'A curve that falls apart': {
      operation: 'decompose',
      find: 'irreducible',
      input: lines('# The Chebyshev curve T6(x) = T6(y)', '16(x^6-y^6) + 9(x^2-y^2) = 24(x^4-y^4)'),
    },
    'An embedded point': {
      operation: 'decompose',
      input: lines('# A parabola, a point on it, one off it', '(y - x^2) (x - 1) (x + 1)', '(y - x^2) (y + x - 2)'),
    },
    'Three dimensions at once': {
      operation: 'decompose',
      input: lines(
        '# A sphere, a twisted cubic and a point',
        '(x^2 + y^2 + z^2 - 1) (y - x^2) (x - 2)',
        '(x^2 + y^2 + z^2 - 1) (y - x^2) y',
        '(x^2 + y^2 + z^2 - 1) (y - x^2) z',
        '(x^2 + y^2 + z^2 - 1) (z - x y)',
      ),
    },
    'A cusp and a circle': {
      operation: 'decompose',
      input: lines('# The cusp makes a component that is not prime', 'y^2 = x^3', 'x^2 + y^2 = 2x'),
    },
    'Cyclic 5': { operation: 'decompose', input: cyclic(5) },
  },
  Ideals: {
    'Intersect: a parabola and a point': {
      operation: 'intersect',
      input: lines('y - x^2'),
      second: lines('x', 'y - 2'),
    },
    'Quotient: a double line less a line': {
      operation: 'quotient',
      input: lines('x^2 (x^2 + y^2 - 1)'),
      second: lines('x'),
    },
    'Saturate: remove a line altogether': {
      operation: 'saturate',
      input: lines('x^3 (x^2 + y^2 - 2)', 'x^2 (y - x^2)'),
      second: lines('x'),
    },
    'Hilbert series of the twisted cubic': {
      operation: 'hilbert',
      input: lines('x z = y^2', 'y w = z^2', 'x w = y z'),
    },
  },
  Adjoint: {
    'A quartic with three nodes': {
      operation: 'adjoint',
      input: lines('# Three nodes make a quartic rational', '(x^2 - 1)^2 = y^2 (3 + 2y)'),
    },
    'A rose': { operation: 'adjoint', input: lines('(x^2 + y^2)^3 = 4x^2 y^2') },
    'A Chebyshev curve': {
      operation: 'adjoint',
      input: lines('# Ten nodes, and so genus 0', '32x^6 - 48x^4 + 18x^2 - 1 = 16y^5 - 20y^3 + 5y'),
    },
    'The deltoid, in the projective plane': {
      operation: 'adjoint',
      input: lines('(x^2 + y^2)^2 + 18 (x^2 + y^2) z^2 - 27z^4 = 8 (x^3 - 3x y^2) z'),
    },
  },
};
