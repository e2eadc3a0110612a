import type { CallKind, Language } from './language';
import { anyOf } from './patterns';

const solver: CallKind = {};
const ideal: CallKind = { keepsIdeal: true, rest: 'equations' };
const system: CallKind = { keepsIdeal: true };
const basis: CallKind = { keepsIdeal: true, isBasis: true };

/** A list that begins with a name which an earlier statement defines. */
const listOfLabels = (assign: string): RegExp =>
  new RegExp(String.raw`[[{(] *([A-Za-z]\w*) *,(?<=(?:^|[;\n]) *\1 *${assign} *(?!ideal)[^\s=[{<].*[;\n][\s\S]*)`);

const pythonSetup = /^(?:import [\w., ]+|from [\w.]+ ?import.*|(?:init_printing|reset)\(.*\)|"[^"]*")$/;

const julia: Language = {
  name: 'Julia',
  sign: /^[ \t]*(?:julia>|using +[A-Z])|@(?:var|variables|polyvar|syms)\b|\bpolynomial_ring\(|\) *= *(?:PolynomialRing\(|QQ\[)|\bQQ\[[:]/m,
  hint: /\bSystem\(\[|[\w)] ~ [-\w(]/,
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
  sign: /\b(?:from|import) +sympy\b|\b(?:symbols|Symbol)\( *['"]/,
  hint: /\b(?:Eq|Rational|Fraction|Integer|nonlinsolve|solve_poly_system|solveset|groebner)\(|\bsolve\((?=[^=]*$|.*\*\*)|^(?:import|from) \w|^>>> /m,
  comparison: /\b(?:Ne|[GL][te]|And)\(/,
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
  sign: /^[ \t]*sage:(?= .*[('])|\bfrom +sage\b|\w\.<|\bPolynomialRing\(|\bvar\( *['"]|(?:QQ|\))\[ *['"]/m,
  hint: anyOf(/\bsolve\([^%]*==[^%]*$/, /(?:^|\n)\w+ *= *(?![ (]|ideal)[^=\n,;[{<]+==[^%]*$/, listOfLabels('=')),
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
  sign: /= *\(?(?:QQ|ZZ|RR|CC|kk|ZZ *\/ *\(?[\w^-]{1,30}\)?|GF[ (][\d^, ]{1,30}\)?)\)? *\[ *[A-Za-z]|= *ZZ *\/ *\d.{0,200}\s{0,9}\w+ *= *\w+ *\[|^i1 : \w+ *= /m,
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
  sign: /(?:^|[;,>])[ \t]*syms +\p{L}|\b(?:vpasolve|gbasis)\(|\bsym\( *['"]/mu,
  hint: /[A-Za-z)]\d*\.[*/^]|\d\.\^|\bsolve\(.*==|^>> /m,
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
  sign: /\b(?:N?Solve(?:Values)?|Reduce|GroebnerBasis|Eliminate|FindRoot|FindInstance)\[|\bIn\[\d+\]:=|\\\[[A-Z][a-z]+[A-Za-z]*\]/,
  hint: /&&|\b(?:Subscript|Rational|Expand)\[|= *\{[^}]{0,9999}==[^}]{0,9999}\} *;\s*\w/,
  comparison: /\b(?:Unequal|(?:Less|Greater)(?:Equal)?|And)\[/,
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
  sign: /\bwith\( *[A-Z]|\brestart *[;:]|\b(?:plex|tdeg|fsolve|PolynomialIdeal)\(|\bGroebner(?::-|\[)|\bsolve\( *\{|:=[\s\S]*\bsolve\(/,
  hint: anyOf(/\bsolve\(/, listOfLabels(':=')),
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
