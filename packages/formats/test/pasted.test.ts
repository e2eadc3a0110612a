import { describe, expect, test } from 'vitest';
import { readSystem } from '../src';
import { polynomialsOf, refusalOf, ringOf } from './helpers';

const conics = 'x^2+y^2-5, x*y-2';

/** Each of these is the two conics in x and y over Q, with nothing to warn of. */
const conicsIn = {
  SymPy: [
    "from sympy import *\nx, y = symbols('x y')\nsolve([x**2 + y**2 - 5, x*y - 2], [x, y])",
    'import sympy as sp\n\nx, y = sp.symbols("x, y")\neq1 = sp.Eq(x**2 + y**2, 5)\neq2 = sp.Eq(x*y, 2)\nsol = sp.solve((eq1, eq2), (x, y))\nprint(sol)',
    'from sympy import symbols, Eq, solve\nfrom sympy.abc import x, y, z\nsolve([Eq(x**2 + y**2, 5), Eq(x*y, 2)], x, y, dict=True)',
    "from sympy import (symbols,\n  solve)\nx = Symbol('x'); y = Symbol('y')\neqs = [\n  x**2 + y**2 - 5,  # circle\n  x*y - 2,\n]\nprint('found', nonlinsolve(eqs, [x, y]))",
    "x, y = symbols('x y')\nr, c = 5, 2\nsolve([x^2 + y^2 - r, x*y - c], [x, y])",
    ">>> x, y = symbols('x y')\n>>> F = [x**2 + y**2 - 5,\n...      x*y - 2]\n>>> unknowns = [x, y]\n>>> solve(F, *unknowns)",
    "In [1]: x, y = symbols('x y')\n\nIn [2]: solve([x**2 + y**2 - 5, x*y - 2])",
    "x, y, z = symbols('x:z')\nf = x**2 + y**2 \\\n  - 5\ng = x*y - 2",
    '[x**2 + y**2 - Rational(10, 2), x*y - S(4)/2]',
    "[Eq(x**2 + y**2, Rational('5')), Eq(x*y, Integer(2))]",
    'Eq(x**2 + y**2, 5)\nEq(x*y, 2)',
    'solve([x**2 + y**2 - 5, x*y - 2])',
    "import sympy as s\nx, y = s.symbols('x y')\ns.solve([x**2 + y**2 - 5, s.Eq(x*y, 2)])",
    "```python\nvar('x y')\nimport sympy\nsolve(Matrix([x**2 + y**2 - 5, expand(x*y - 2)]), [x, y])\n```",
    "groebner([x**2 + y**2 - 5, x*y - 2], x, y, order='grevlex', domain='QQ')",
    '"""Two conics."""\r\nx, y = symbols("x y")\r\ns = x**2 + y**2\r\nsols = solve([s - 5, x*y - 2], [x, y])\r\nprint(sols[0])\r\n',
  ],
  Sage: [
    'R.<x,y> = QQ[]\nI = R.ideal(x^2 + y^2 - 5, x*y - 2)\nI.groebner_basis()',
    'R.<x,y>=PolynomialRing(QQ,2)\nI=ideal([x^2+y^2-5,x*y-2]); I',
    "R = PolynomialRing(QQ, 'x,y')\nx, y = R.gens()\nf = x^2 + y^2 - 5\ng = x*y - 2\nIdeal(f, g).variety(QQbar)",
    "R = PolynomialRing(RationalField(), 2, names=['x', 'y'], order='degrevlex')\nR.inject_variables()\nR.ideal([x^2+y^2-5, x*y-2]).dimension()",
    "R = QQ['x,y']\n(x, y) = R.gens()\n[x^2+y^2-5, x*y-2]",
    "var('x y')\nsolve([x^2 + y^2 == 5, x*y == 2], x, y, solution_dict=True)",
    "y = var('y')\neq1 = x^2 + y^2 == 5\neq2 = x*y == 2\nshow(solve([eq1, eq2], [x, y]))",
    'sage: R.<x,y> = QQ[]\nsage: I = R.ideal(x^2 + y^2 - 5,\n....:   x*y - 2)',
    'solve([x^2 + y^2 == 5, x*y == 2], x, y)',
    'R.<x,y> = QQ[]\nx^2 + y^2 = 5\nx*y = 2',
  ],
  'no language in particular': [
    'e1 = x^2 + y^2 - 5\ne2 = x*y - 2\n[e1, e2]',
    'circle = x^2 + y^2 - 5; hyperbola = x*y - 2; F = [circle, hyperbola]',
    'eq1 = x^2 + y^2 == 5\neq2 = x*y == 2',
    'a := x^2 + y^2 = 5;\nb := x*y = 2;\nsys := {a, b};',
    'f := x^2 + y^2 - 5; g := x*y - 2; ideal(f, g);',
  ],
  Mathematica: [
    'Solve[{x^2 + y^2 == 5, x y == 2}, {x, y}]',
    'NSolve[x^2 + y^2 == 5 && x y == 2, {x, y}, WorkingPrecision -> 30]',
    'Reduce[{x^2 + y^2 == 5, x*y == 2}, {x, y}, Complexes] // N',
    'ClearAll["Global`*"]\n(* conics *)\neqs = {x^2 + y^2 == 5,\n   x y == 2};\nvars = {x, y};\nsol = Solve[eqs, vars];\nN[sol]',
    'In[1]:= e1 = x^2 + y^2 == 5; e2 = x y == 2;\n\nIn[2]:= Solve[{e1, e2}, {x, y}]\n\nOut[2]= {{x -> -2, y -> -1},\n {x -> 1, y -> 2}}',
    'a = 2; Solve[{x^a + y^2 == 5, 1/2 a x y \\[Equal] a}, {x, y}]',
    'x^2 + y^2 == 5 &&\n x y == 2',
    'Solve[{x(x) + y^2 == Rational[10, 2], x y == 0.2*^1}]',
    'GroebnerBasis[{x^2 + y^2 - 5, x y - 2}, {x, y}, MonomialOrder -> DegreeReverseLexicographic]',
  ],
  Maple: [
    'solve({x^2 + y^2 = 5, x*y = 2}, {x, y});',
    'solve({x^2 + y^2 = 5, x*y = 2}, {x, y}, explicit);',
    'restart;\neq1 := x^2 + y^2 = 5:\neq2 := x*y = 2:\nsols := solve({eq1, eq2}, [x, y]);\nevalf(%);',
    '> sys := x^2 + y^2\n  - 5, x*y - 2;\n> fsolve({sys}, {x, y});',
    'with(Groebner):\nF := [x^2+y^2-5, x*y-2]:  # conics\nG := Basis(F, tdeg(x, y));',
    'Groebner:-Basis([x^2+y^2-5, x*y-2], tdeg(x, y));',
    'Groebner[Basis]([x^2+y^2-5, x*y-2], tdeg(x, y))',
    'with(PolynomialIdeals): J := PolynomialIdeal(x^2+y^2-5, x*y-2);',
    'Digits := 30: allvalues(solve({x**2 + y**2 = 5, x*y = 2}));',
    'solve(x^2 + y^2 = 5, x*y = 2)',
  ],
  MATLAB: [
    'syms x y\nx^2 + y^2 == 5\nx*y == 2',
    'clc; clear all;\nsyms x y % unknowns\neqns = [x^2 + y^2 == 5, x*y == 2];\nS = solve(eqns, [x y]);\nS.x\ndouble(S.y)',
    'syms x y; eq1 = x.^2 + y.^2 == 5; eq2 = x.*y == 2; [sx, sy] = solve(eq1, eq2, x, y)',
    'syms x y\n[x, y] = vpasolve([x^2 + y^2 == 5; x*y == 2], [x; y])',
    'syms x y\nF = [x^2 + y^2 - ...\n  5\n  x*y - sym(4)/2];\nsolve(F)',
    "x = sym('x'); y = sym('y');\nsolve([x^2+y^2==5 x*y==2], 'MaxDegree', 4)",
    '>> syms x y\n>> S = solve(x^2 + y^2 == 5, x*y == 2);',
    '>> syms x y\ne1 = x^2 + y^2 == 5;\ne2 = x*y == 2;',
    'x.^2 + y.^2 - 5\nx.*y - 2',
    '%{\nconics\n%}\nsyms x y z\ngbasis([x^2+y^2-5, x*y-2])',
  ],
  Macaulay2: [
    'R = QQ[x,y]\nI = ideal(x^2+y^2-5, x*y-2)\ngens gb I',
    '-- conics\nrestart\nR = QQ[x..y, MonomialOrder => GRevLex];\nf = x^2+y^2-5; g = x*y-2;\nI = ideal {f, g};\ndim I\nprimaryDecomposition I',
    'i1 : R = QQ[x,y];\n\ni2 : I = ideal(x^2+y^2-5,\n     x*y-2);',
    'kk = QQ\nR = kk[x,y] -* a ring *-\ngb ideal(x^2+y^2-5, x*y-2)',
    'needsPackage "NumericalAlgebraicGeometry"\nR = QQ[x,y]\nF = {x^2+y^2-5, x*y-2}\nsolveSystem F',
  ],
  Julia: [
    'using HomotopyContinuation\n@var x y\nF = System([x^2 + y^2 - 5, x*y - 2])\nresult = solve(F)\nreal_solutions(result)',
    '@var x y\nf₁ = x^2 + y^2 - 5\nf₂ = 1//2 * 2x*y - 2\nsolve(System([f₁, f₂]; variables = [x, y]); show_progress = false)',
    'using Oscar\nR, (x, y) = polynomial_ring(QQ, ["x", "y"])\nI = ideal(R, [x^2 + y^2 - 5, x*y - 4//2])\ngroebner_basis(I)',
    'R, (x, y) = QQ[:x, :y];\ngroebner_basis(ideal([x^2 + y^2 - 5, x*y - 2]), ordering = degrevlex(R))',
    'using Symbolics\n@variables x, y\neqs = [x^2 + y^2 ~ 5, x*y ~ 2]\nSymbolics.symbolic_solve(eqs, [x, y])',
    'using Groebner, Nemo\nR, (x, y) = PolynomialRing(QQ, [:x, :y])\n@time groebner([x^2 + y^2 - 5, x*y - 2], ordering=DegRevLex())',
    'julia> @polyvar x y;\n\njulia> F = [x^2 + y^2 - 5\n            x*y - 2];',
    '#= two\nconics =#\n@var x y\n[x^2 + y^2 - 5; x*y - 2]',
  ],
};

describe.each(Object.entries(conicsIn))('%s', (_, pastes) => {
  test.each(pastes)('reads %j', async (text) => {
    expect(await polynomialsOf(text)).toBe(conics);
    expect(await ringOf(text)).toBe('Q[x, y], order dp');
    expect((await readSystem(text)).warnings).toEqual([]);
  });
});

test.each([
  ['groebner([x*y - 1, x - y], y, x)', 'Q[y, x], order lp', 'y*x-1, -y+x'],
  ["groebner([x - 8*y], x, y, modulus=7, order='grlex')", 'GF(7)[x, y], order Dp', 'x-y'],
  ['groebner([x - 8*y], x, y, domain=GF(7))', 'GF(7)[x, y], order lp', 'x-y'],
  ['from sympy import *\nR, x, y = ring("x,y", QQ, lex)\n[y**2 - x]', 'Q[x, y], order lp', '-x+y^2'],
  ["S, I, R, E = symbols('S I R E')\nsolve([S*I - R, E - 1])", 'Q[S, I, R, E], order dp', 'S*I-R, E-1'],
  ["x, y, xy, pi = symbols('x y xy pi')\nxy - x*y*pi", 'Q[x, y, xy, pi], order dp', '-x*y*pi+xy'],
  ["x = symbols('x0:2')\nsolve([x[0] - 1/2, x[1]^2], x)", 'Q[x[0], x[1]], order dp', 'x[0]-1/2, x[1]^2'],
  ["x, y = symbols('x y')\nf = x + 1\nsolve([y - 2*f**2], x, y)", 'Q[x, y], order dp', '-2*x^2-4*x+y-2'],
  ['Eq(x, 1/Rational(1, 2)**2)', 'Q[x], order dp', 'x-4'],
  ["R.<y,x,z> = PolynomialRing(GF(7), order='lex')\nideal(x^2 + 8*y)", 'GF(7)[y, x, z], order lp', 'y+x^2'],
  ['p = 2^31 - 1\nK = GF(p)\nR.<x> = K[]\nR.ideal(x, 1)', 'GF(2147483647)[x], order dp', 'x, 1'],
  ["R = PolynomialRing(QQ, 3, 'x')\nR.inject_variables()\nideal(x0 - x2)", 'Q[x0, x1, x2], order dp', 'x0-x2'],
  ['GroebnerBasis[{y^2 - 8 x}, {x, y}, Modulus -> 7]', 'GF(7)[x, y], order lp', '-x+y^2'],
  ['Solve[Subscript[x, 1] x[2] == \\[Alpha]]', 'Q[x[2], x_1, α], order dp', 'x[2]*x_1-α'],
  ['Solve[x/2 y == 1, {y, x}]', 'Q[y, x], order dp', '1/2*y*x-1'],
  ['Basis([x^2 - 8*y], plex(y, x), characteristic = 7);', 'GF(7)[y, x], order lp', '-y+x^2'],
  ['syms a x\na = 3;\nsolve(a*x == 1, x)', 'Q[x], order dp', '3*x-1'],
  ['syms i j\ni + 2*j == 1\n-i == j', 'Q[i, j], order dp', 'i+2*j-1, -i-j'],
  ["x = sym('x', [1 2]);\n[x(1) - 2, x(2)]", 'Q[x(1), x(2)], order dp', 'x(1)-2, x(2)'],
  ["syms x y\ngbasis([x - y^2], [x y], 'MonomialOrder', 'lexicographic')", 'Q[x, y], order lp', 'x-y^2'],
  ['R = ZZ/101[a..c, MonomialOrder=>Lex]\nideal(b^2 - 102*a)', 'GF(101)[a, b, c], order lp', '-a+b^2'],
  ['kk = ZZ/7\nS = kk[x_1..x_3]\nideal(x_1 - x_3)', 'GF(7)[x_1, x_2, x_3], order dp', 'x_1-x_3'],
  ['@var x[1:2]\nSystem([x[1]^2 - 2x[2]], variables = x)', 'Q[x[1], x[2]], order dp', 'x[1]^2-2*x[2]'],
  ['R, x = polynomial_ring(GF(7), :x => 1:2)\nideal([x[2] + 8])', 'GF(7)[x[1], x[2]], order dp', 'x[2]+1'],
  ['R, (x, y) = QQ["x", "y"]\ngroebner([x - y^2], ordering = Lex(y, x))', 'Q[y, x], order lp', '-y^2+x'],
  ['R, (x, y) = polynomial_ring(QQ, [:x, :y], internal_ordering=:lex)\n[y^2 + x]', 'Q[x, y], order lp', 'x+y^2'],
])('honours %j', async (text, ring, polynomials) => {
  expect([await ringOf(text), await polynomialsOf(text)]).toEqual([ring, polynomials]);
});

test.each([
  ["x = symbols('x', real=True)\nsolve(x**2 + 1, x)", /"real=True" restricts nothing/],
  ['NSolve[x^2 == 2, x, Reals]', /"Reals" restricts nothing/],
  ['syms x real\nx^2 == 2', /"real" restricts nothing/],
  ["syms x\nsolve(x^2 == 2, x, 'Real', true)", /"'Real', true" restricts nothing/],
  ['R.<x> = QQ[]\nideal(x^2 - 2).variety()', /only the points in the field/],
  ['R = CC[x]\nideal(x^2 - 2)', /read as one over Q/],
  ['@polyvar x y\ngroebner([x - y])', /grevlex is used/],
  ['i1 : R = QQ[x]\n\no1 = R\n\ni2 : ideal(x^2)\n\n            2\no2 = ideal(x )\n\no2 : Ideal of R', /output/],
  ["sage: R.<x> = QQ[]\nsage: ideal(x^2)\nIdeal (x^2) of Sage's ring", /output/],
])('warns of %j', async (text, message) => {
  expect((await readSystem(text)).warnings).toEqual([expect.stringMatching(message)]);
});

const xy = "x, y = symbols('x y')\n";
const sageRing = 'R.<x,y> = QQ[]\nI = ideal(x^2, y)\n';

test.each([
  [`${xy}solve([x - z])`, 2, /"z" is not declared/],
  ["x = symbols('x', positive=True)\nsolve(x**2 - 1)", 1, /"positive=True" may change the answer/],
  [`${xy}solveset(x**2 - 2, x, domain=S.Integers)`, 2, /may change the answer/],
  [`${xy}solve([x - 2j, y])`, 2, /"j" is the imaginary unit/],
  [`${xy}solve([x - E, y])`, 2, /"E" is a constant/],
  [`${xy}solve([x - oo, y])`, 2, /"oo" is no/],
  [`${xy}solve([x - sqrt(2), y])`, 2, /"sqrt" is used as a function/],
  [`${xy}solve([x - np.pi, y])`, 2, /not read: keep only the symbols/],
  [`${xy}solve([x - 1//2, y])`, 2, /drops the remainder/],
  [`${xy}solve([x > 0, y])`, 2, /inequalities/],
  [`${xy}solve([x(y + 1), y])`, 2, /write x\*\(…\)/],
  [`${xy}eqs = [x - 1]\neqs.append(y)\nsolve(eqs)`, 3, /"eqs.append\(y\)" is not read/],
  [`${xy}eqs = [x - 1]\neqs += [y]\nsolve(eqs)`, 3, /not read/],
  [`${xy}f = x\nf = f + y\nsolve(f)`, 3, /second value/],
  [`${xy}f = x*y\n  - 2\nsolve([f, y])`, 3, /may continue/],
  [`${xy}solve([x, y])\nsolve([x - 1, y])`, 3, /second system/],
  [`${xy}for s in solve([x, y]):\n  print(s)`, 2, /SymPy/],
  [`${xy}y = x**2\nx + y - 2`, 2, /"y" may be an unknown or a label/],
  [`${xy}f = x + y\nx - y`, 2, /"f" is never used/],
  [`${xy}solve([x - 1,\n  y**y])`, 3, /exponent/],
  [`${xy}solve([x - 1, y)`, 2, /bracket/],
  [`${xy}solve([x - 1\n  y])`, 3, /missing/],
  ['y = x**2 - Rational(1, 2)', 1, /unknown or a label/],
  ['x = Rational(1, 2)\ny^2 = x', 1, /unknown or a label/],
  ['Solve[x == E, x]', 1, /list it among the unknowns/],
  ["groebner([x], x, order='ilex')", 1, /ordering/],
  ['groebner([x], x, modulus=2**61 + 1)', 1, /got 2305843009213693953, which is not a prime/],
  ['R.<x,y> = ZZ[]\nideal(2*x)', 1, /Sage: coefficients in "ZZ"/],
  ['R.<x> = GF(9)[]\nideal(x)', 1, /got 9, which is not a prime/],
  ['K.<a> = NumberField(x^2 + 1)\nR.<y> = K[]\nideal(y - a)', 1, /Sage/],
  ["R.<x,y> = PolynomialRing(QQ, order=TermOrder('wdeglex', (1, 2)))\nideal(x)", 1, /ordering/],
  ['R.<x,y> = PolynomialRing(QQ, 3)\nideal(x)', 1, /2 names are given to 3/],
  ["R = QQ['x,y']\ny, x = R.gens()\nideal(x)", 2, /order of the ring/],
  [`${sageRing}J = I + ideal(x)`, 3, /Sage/],
  [`${sageRing}I.elimination_ideal([x])`, 3, /not read/],
  [`${sageRing}I.radical().groebner_basis()`, 3, /not read/],
  [`${sageRing}I.variety(ring=ZZ)`, 3, /may change the answer/],
  [`${sageRing}S.<z> = QQ[]`, 3, /second declaration/],
  ["var('y')\nsolve([y == e^2], y)", 2, /"e" is a constant/],
  ['Solve[{xy == 1, x == y}, {x, y}]', 1, /"xy" may be a parameter or a product/],
  ['Solve[{xy == 1, x == y}]', 1, /write x\*y/],
  ['Solve[x^2 + y^2 == 25, {x, y}, Integers]', 1, /"Integers" may change the answer/],
  ['Solve[x^2 == 2, x, Assumptions -> x > 0]', 1, /may change the answer/],
  ['Solve[x == Sqrt[2], x]', 1, /"Sqrt" is used as a function/],
  ['Solve[x == Pi, x]', 1, /"Pi" is a constant/],
  ['Solve[x == 2 I, x]', 1, /imaginary/],
  ['Solve[x == 1 || x == 2, x]', 1, /not read/],
  ['GroebnerBasis[{x - t, y - t^2}, {x, y}, {t}]', 1, /"\{t\}" is not read/],
  ['Eliminate[{x == t, y == t^2}, t]', 1, /Keep only the equations, and one call of Solve/],
  ['f = x - a;\na = 3;\nSolve[f == 0, x]', 1, /before it has its value/],
  ['a = 3;\nClear[a]\nSolve[x == a, x]', 2, /not read/],
  ['f[x_] := x^2\nSolve[f[x] == 2, x]', 1, /not read/],
  ['solve({x^2 = 2}, {x}) assuming x > 0;', 1, /Maple/],
  ['fsolve({x^2 = 2}, x = 0..2);', 1, /may change the answer/],
  ['with(RealDomain):\nsolve({x^2 = 2});', 1, /not read/],
  ['with(Groebner):\nBasis([x], plex(x)) mod 7;', 2, /Maple/],
  ['with(Groebner):\nBasis([x, y], lexdeg([x], [y]));', 2, /not read/],
  ['solve({x = gamma});', 1, /constant/],
  ['syms x positive\nx^2 == 1', 1, /MATLAB: "positive" may change/],
  ['syms x\nassume(x > 0)\nsolve(x^2 == 1)', 2, /not read/],
  ['syms a x\nsolve(a*x == 1)', 2, /parameters/],
  ['syms y(t)\ny == 1', 1, /not read/],
  ['syms x\nx == 2i', 2, /imaginary/],
  ['syms x y\nsolve([x -y, x + 1])', 2, /continue an entry/],
  ['syms x y\nsolve([2 x == y, y == 1])', 2, /factor or a new entry/],
  ['R = QQ[x,y]/(x^2)\nideal(y)', 1, /Macaulay2/],
  ['syms x y\nsolve([x (y + 1) == 1, y])', 2, /factor or a new entry/],
  ['R.<x> = QQ[[]]\nideal(x - 1)', 1, /not read/],
  ['R = QQ[x,y]\nideal x + y', 2, /Macaulay2/],
  ['solve({x = 1}, {x}, parametric);', 1, /not read/],
  ['R = QQ[a][x]\nideal(a*x)', 1, /not supported/],
  ['R = QQ[x,y, Degrees => {1,2}]\nideal(x)', 1, /may change the answer/],
  ['R = QQ[x,y, MonomialOrder => Eliminate 1]\nideal(x)', 1, /ordering/],
  ['R = QQ[x,y]\nideal "x2-y"', 2, /not read/],
  ['R = QQ[x,y]\nI = ideal(x*y)\nsaturate(I, x)', 3, /not read/],
  ['@var x\nSystem([1/2x - 1])', 2, /denominator/],
  ['@var x y\nSystem([x^2y])', 2, /exponent/],
  ['@var x\nSystem([x/1//2])', 2, /binds more tightly/],
  ['@var x\nSystem([x - 2im])', 2, /imaginary/],
  ['@var x\nSystem([x - π])', 2, /constant/],
  ['P<x,y> := PolynomialRing(Rationals(), 2);', undefined, /Magma/],
  [xy, undefined, /SymPy input has no equation/],
])('refuses %j', async (text, line, message) => {
  const error = await refusalOf(readSystem(text));
  expect(error.message).toMatch(message);
  expect(error.line).toBe(line);
});

test('a fault of the algebra is shown in the paste', async () => {
  const error = await refusalOf(readSystem(`${xy}f = Rational(1, 2)*x/(y - y)\nsolve([x, f])`));
  expect(error).toMatchObject({ code: 'division-by-zero', line: 2, column: 21 });
  expect(error.excerpt).toContain('Rational(1, 2)');
});

test('the options fill in what a paste leaves open, and may not contradict it', async () => {
  expect(await ringOf(`${xy}solve([x - y])`, { variables: 'y,x', characteristic: 7 })).toBe('GF(7)[y, x], order dp');
  expect(await ringOf('GroebnerBasis[{x}, {x}]', { order: 'dp' })).toBe('Q[x], order dp');
  expect(await polynomialsOf('Solve[x == E]', { variables: 'x,E' })).toBe('x-E');
  expect(await polynomialsOf('Solve[x == I^3, x]', { minimalPolynomial: 'I^2+1' })).toBe('x+I');
  expect((await refusalOf(readSystem(sageRing, { characteristic: 7 }))).code).toBe('characteristic');
  expect((await refusalOf(readSystem(sageRing, { variables: 'y,x' }))).code).toBe('variables');
});

test('the strings of a list may be pasted too', async () => {
  expect(await polynomialsOf(['Eq(x, Rational(1, 2))', '-y + 1'])).toBe('x-1/2, -y+1');
});

test('a comment or a declared name does not make plain equations a paste', async () => {
  expect(await polynomialsOf('# from solve([…]) and \\frac\n2x y = 1 // syms x')).toBe('2*x*y-1');
  expect(await polynomialsOf('Eq(x + 1)', { variables: 'Eq,x' })).toBe('Eq*x+Eq');
});

test.each([
  ['sums', (i) => `f${i + 1} = f${i} + f${i}`, 60],
  ['lists', (i) => `f${i + 1} = [f${i}, f${i}]`, 60],
  ['a chain', (i) => `f${i + 1} = f${i} + 1`, 5000],
])('definitions cannot grow without bound by %s', async (_, define, length) => {
  const lines = Array.from({ length }, (_, i) => define(i));
  expect((await refusalOf(readSystem(`${xy}f0 = x\n${lines.join('\n')}`))).code).toBe('limit');
});
