import { test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { describeRing, readSystem, writeBasis } from '../src';
import { polynomialsOf, refusalOf, system } from './helpers';

const tex = String.raw;

test.each([
  tex`\begin{cases} x^2 + y^2 = 5 \\ xy = 2 \end{cases}`,
  tex`\[ \left\{ \begin{array}{rcl} x^{2} + y^{2} &=& 5, \\[2pt] x \cdot y &=& 2. \end{array} \right. \]`,
  tex`\begin{align}
  x^2 + y^2
    &= 5 \label{eq:circle} \\ % a circle
  x\,y &= 2 \nonumber
\end{align}`,
  tex`\begin{equation*}\left.\begin{aligned} x^2+y^2&=5\\ xy&=2 \end{aligned}\right\}\end{equation*}`,
  tex`\begin{alignat*}{2} x^2 &+ y^2 &&= 5 \\ &xy &&= 2 \end{alignat*}`,
  tex`\left\{\begin{matrix} x^2+y^2=5 \\ xy=2 \end{matrix}\right.`,
  tex`$x^2+y^2=5$ and $xy=2$.`,
  tex`$$x^2+y^2=5, \quad xy=2$$`,
  tex`\(x^2+y^2=5 \qquad xy=2\)`,
  tex`x^2+y^2=5 \text{ and } x \times y=\frac42`,
  tex`x^2+y^2=5 \quad (1) \\ xy=2 \tag{2}`,
  tex`x^{2}+y^{2}=\frac{10}{2}
\dfrac{1}{2} x \left( 2y \right) = 2`,
  tex`I = \langle x^2+y^2-5,\; xy-2 \rangle`,
  tex`\left\{ x^2+y^2-5, xy-2 \right\}`,
  tex`\left\{ x^2+y^2=5 \\ xy=2 \right.`,
  tex`\begin{multline} x^2+y^2 \\ -5 \end{multline} \[ xy-2 \]`,
  tex`\begin{align*} x^2 \\ &+ y^2 = 5 \\ xy &= 2 \end{align*}`,
  tex`\begin{align*} f_1 &:= x^2+y^2-5 \\ f_2 &:= xy-2 \end{align*}`,
  [tex`x^2+y^2=\frac{15}{3}`, 'xy=2'],
])('reads %j', async (text) => {
  expect(await polynomialsOf(text)).toBe('x^2+y^2-5, x*y-2');
});

test.each([
  [tex`$x_1x_2^2 = x_{10} + x^3_1$`, '-x_1^3+x_1*x_2^2-x_10'],
  [tex`\alpha\beta = 2\lambda x`, 'α*β-2*x*λ'],
  [tex`\frac{x+1}{2}y = \frac{1}{\frac{1}{3}}`, '1/2*x*y+1/2*y-3'],
  [tex`$x^2y = 1.5 \times 10^{-1}$`, 'x^2*y-3/20'],
  [tex`\mathit{speed} \cdot t = a_{1,2}`, 'speed*t-a_1_2'],
  [tex`\begin{align*} & x - 1 \\ & -y + 2 \end{align*}`, 'x-1, -y+2'],
])('reads %s as %s', async (text, expected) => {
  expect(await polynomialsOf(text)).toBe(expected);
});

test.each([
  [tex`$x^12 = 1$`, /put braces/],
  [tex`$x_12 = 1$`, /put braces/],
  [tex`x = 2\frac{1}{2}`, /mixed number/],
  [tex`$x = 0{,}5$`, /decimal comma/],
  [tex`\frac{dy}{dx} = y`, /derivative/],
  [tex`x = \sqrt{2}`, /LaTeX: "\\sqrt" is not read/],
  [tex`$sin x = 1$`, /"sin"/],
  [tex`x = 2\pi`, /not a rational/],
  [tex`x \leq 1`, /inequalities/],
  [tex`x = \pm 1`, /"\\pm"/],
  [tex`x^2 \equiv 1 \pmod 7`, /"\\equiv"/],
  [tex`Solve $x = 1$`, /text outside formulas/],
  [tex`Solve x = \frac12`, /"Solve" may be a word/],
  [tex`\begin{cases} x = 1 & \text{if } y \end{cases}`, /"\\text"/],
  [tex`\begin{array}{cc} x + y & x - y \end{array}`, /"&"/],
  [tex`\begin{pmatrix} x \\ y \end{pmatrix}`, /"pmatrix"/],
  [tex`\begin{align} x &= y \\ & - 2 \end{align}`, /may continue/],
  [tex`\begin{align} f_1 &= x + y \\ f_2 &= x - y \end{align}`, /label/],
  ['$$ x^2 - 2\n y - x $$', /factor or a new equation/],
  [tex`$f(x) = x^2$`, /function/],
  [tex`\frac{x}{2`, /never closed/],
])('refuses %s', async (text, message) => {
  expect((await refusalOf(readSystem(text))).message).toMatch(message);
});

test('a fault is shown in the source', async () => {
  const error = await refusalOf(readSystem('\\begin{cases} \\frac12 x = 1 \\\\\n y^x = 2 \\end{cases}'));
  expect(error).toMatchObject({ code: 'not-polynomial', line: 2, column: 3 });
});

test('declared names are found under their typeset spelling', async () => {
  expect(await polynomialsOf(tex`\alpha x_{1} = ab`, { variables: 'alpha,x1,ab' })).toBe('alpha*x1-ab');
});

test.prop([system()])('our own LaTeX reads back, with its ring', async ({ ring, polynomials }) => {
  const texts = polynomials.map((f) => ring.format(f));
  const read = await readSystem([...writeBasis('latex', ring, texts)].join(''));
  expect(describeRing(read.ring)).toBe(describeRing(ring));
  expect(read.polynomials).toEqual(polynomials);
});
