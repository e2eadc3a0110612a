import type { CallKind, Language } from './language';
import { anyOf } from './patterns';

const solver: CallKind = {};
const ideal: CallKind = { keepsIdeal: true, rest: 'equations' };
const system: CallKind = { keepsIdeal: true };
const basis: CallKind = { keepsIdeal: true, isBasis: true };

const pythonSetup = /^(?:import [\w., ]+|from [\w.]+ ?import.*|(?:init_printing|reset)\(.*\)|"[^"]*")$/;

const julia: Language = {
  name: 'Julia',
  skip: /#=[\s\S]*?=#|#.*|(?:Oscar|Nemo|AbstractAlgebra|Symbolics|Groebner|HomotopyContinuation)\.|const /,
  prompt: /julia>/,
  setup: /^(?:using|import) [\w,.: ]+$/,
  operators: { '~': '==' },
  symbols: ['@var', '@variables', '@polyvar', '@syms'],
  rings: ['polynomial_ring', 'PolynomialRing'],
  calls: {
    ideal,
    Ideal: ideal,
    System: system,
    solve: solver,
    symbolic_solve: solver,
    groebner_basis: basis,
    groebner: {
      ...basis,
      remark: "takes its ordering from the polynomials' library: grevlex is used unless one is named",
    },
  },
  views:
    /^(?:print(?:ln)?|display|@show|@time|(?:real_)?solutions|results|dim|degree|gens|radical|primary_decomposition)$/,
  functions: { Rational: 'quotient', QQ: 'quotient', big: 'same', BigInt: 'same', expand: 'same' },
  imaginary: /^im$/,
  constants: /^(?:pi|π|ℯ)$/,
  keep: 'the variables or the ring, the polynomials, and one call of System, ideal, solve or groebner',
  blanksSeparate: true,
  exactSlashes: true,
  index: { bracket: '[', first: 1 },
};

const sympy: Language = {
  name: 'SymPy',
  skip: /#.*|\\\r?\n|(?:sympy|sym|sp)\.(?=[A-Za-z])|(\w{1,9})\.(?=[A-Za-z])(?<=import sympy as \1\b[\s\S]{0,9999})/,
  prompt: />>>|\.\.\.:?(?= |$)|In ?\[\d+\]:/m,
  setup: pythonSetup,
  symbols: ['symbols', 'Symbol', 'var'],
  rings: ['ring'],
  calls: {
    Matrix: system,
    solve: solver,
    solveset: solver,
    linsolve: solver,
    nonlinsolve: solver,
    solve_poly_system: solver,
    groebner: { ...basis, order: 'lex' },
  },
  views: /^(?:p?print|display|latex|len|list|N|evalf|simplify)$/,
  functions: {
    Eq: 'equation',
    Rational: 'quotient',
    Fraction: 'quotient',
    S: 'same',
    Integer: 'same',
    Float: 'same',
    sympify: 'same',
    expand: 'same',
  },
  imaginary: /^[Ij]$/,
  constants: /^(?:pi|E|EulerGamma|GoldenRatio|Catalan)$/,
  keep: 'the symbols, the equations, and one call of solve or groebner',
};

const sage: Language = {
  name: 'Sage',
  skip: /#.*|\\\r?\n|SR\.(?=var)/,
  prompt: /sage:|\.\.\.\.:/,
  setup: anyOf(pythonSetup, /^\w+\.inject_variables\(.*\)$/),
  symbols: ['var'],
  predeclared: ['x'],
  rings: ['PolynomialRing'],
  calls: {
    ideal,
    Ideal: ideal,
    solve: solver,
    groebner_basis: basis,
    variety: { remark: 'lists only the points in the field of coefficients, while all solutions are counted here' },
  },
  views:
    /^(?:print|show|latex|len|list|gens|(?:vector_space_)?dimension|radical|primary_decomposition|associated_primes)$/,
  functions: { Rational: 'quotient', QQ: 'same', Integer: 'same', expand: 'same' },
  imaginary: /^[Iij]$/,
  constants: /^(?:pi|e|golden_ratio|euler_gamma|catalan)$/,
  keep: 'the variables or the ring, the equations, and one call of ideal or solve',
};

const macaulay2: Language = {
  name: 'Macaulay2',
  skip: /--.*|-\*[\s\S]*?\*-/,
  prompt: /i+\d+ :/,
  setup: /^(?:restart|(?:needs|load)Package.*|use \w+)$/,
  rings: [],
  calls: { ideal, gb: basis, groebnerBasis: basis, solveSystem: solver },
  views:
    /^(?:print|toString|netList|transpose|flatten|entries|gens|generators|dim|codim|degree|radical|decompose|primaryDecomposition|minimalPrimes|associatedPrimes)$/,
  imaginary: /^ii$/,
  constants: /^(?:pi|EulerConstant)$/,
  keep: 'the ring, the polynomials, and one ideal',
  prefixCalls: true,
};

const matlab: Language = {
  name: 'MATLAB',
  skip: /%\{[\s\S]*?%\}|[%#].*|\.\.\..*\r?\n/,
  prompt: />>/,
  setup: /^(?:(?:clc|clear(?:vars| all)?|close all|format \w+|pkg load symbolic|digits\(\d+\)),?)+$/,
  operators: { '.*': '*', './': '/', '.^': '^' },
  symbols: ['syms', 'sym'],
  calls: { solve: { rest: 'either' }, vpasolve: { rest: 'either' }, gbasis: basis },
  views: /^(?:disp|display|fprintf|pretty|double|vpa|simplify)$/,
  functions: { sym: 'same', expand: 'same' },
  imaginary: /^[ij]$/,
  constants: /^(?:pi|eps)$/,
  keep: 'syms, the equations, and one call of solve',
  blanksSeparate: true,
  choosesUnknowns: true,
  index: { bracket: '(', first: 1 },
};

const mathematica: Language = {
  name: 'Mathematica',
  skip: /\(\*[\s\S]*?\*\)|\\\r?\n|In\[\d+\]:=|Out\[\d+\](?:\/\/\w+)?=[\s\S]*?(?=In\[\d+\]:=|$)/,
  setup: /^(?:Clear|ClearAll|Remove)\[.*\]$/,
  operators: {
    '\\[Equal]': '==',
    '\\[NotEqual]': '≠',
    '\\[LessEqual]': '≤',
    '\\[GreaterEqual]': '≥',
    '\\[Sqrt]': '√',
    '\\[And]': '&&',
  },
  calls: {
    Solve: solver,
    NSolve: solver,
    SolveValues: solver,
    NSolveValues: solver,
    Reduce: { coversAllValues: true },
    GroebnerBasis: { ...basis, order: 'lex', coversAllValues: true },
  },
  views: /^(?:Print|N|(?:Full)?Simplify|Length|Column|Chop|(?:Table|Matrix|Input|TeX)Form|(?:Absolute)?Timing)$/,
  functions: { Equal: 'equation', Rational: 'quotient', Expand: 'same' },
  imaginary: /^I$/,
  constants: /^(?:Pi|π|E|Degree|GoldenRatio|EulerGamma|Catalan)$/,
  keep: 'the equations, and one call of Solve, NSolve, Reduce or GroebnerBasis',
  assigns: ['=', ':='],
  squareCalls: true,
};

const maple: Language = {
  name: 'Maple',
  skip: /#.*|\(\*[\s\S]*?\*\)|(?<=^[ \t]*)>|(?:Groebner|PolynomialIdeals):-/m,
  setup: /^(?:restart|with\((?!RealDomain)\w+\))$/,
  calls: { ideal, PolynomialIdeal: ideal, solve: solver, fsolve: solver, Solve: solver, Basis: basis, gbasis: basis },
  views: /^(?:l?print|evalf|allvalues|simplify|nops)$/,
  functions: { expand: 'same' },
  imaginary: /^I$/,
  constants: /^(?:Pi|gamma|Catalan)$/,
  keep: 'the equations, and one call of solve or Basis',
  assigns: [':='],
  needsTerminator: true,
};

/** The first whose sign is found is taken, and otherwise the first whose hint is. */
export const languages: readonly Language[] = [julia, sympy, sage, macaulay2, matlab, mathematica, maple];
