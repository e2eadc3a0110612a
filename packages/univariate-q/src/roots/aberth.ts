import { createRandom, type Random } from '@modlift/number-theory';
import { newtonPolygon } from '../newton-polygon';
import { type IntegerPolynomial, leading } from '../polynomial';
import { accuracy, type Ball, logModulus, logRadius, type Point, shift } from './ball';
import type { Evaluator } from './horner';
import type { IsolatedRoot } from './newton';
import { type SecularNode, solveSecular } from './secular';
import { differenceTable, productAndGap, subtractPoints, toWide, type Wide } from './wide';

/** An approximation, and the polynomial's value there once it is known. */
interface Node extends Point {
  value?: Ball;
}

/** The bits of a move that are kept. Few enough that a node outside a cluster fits one machine word. */
const moveBits = 44;

/**
 * Isolates all roots of a square-free f of degree n ≥ 2 with f(0) ≠ 0, by Aberth's iteration on secular equations
 * (Bini and Robol 2014). Only the values f(bᵢ) need long numbers; all else is done in doubles.
 *
 * With the weights wᵢ = f(bᵢ)/(fₙ·Π(bᵢ − bⱼ)), the discs of radius n·|wᵢ| around the nodes hold one root each once they
 * are disjoint, by Gershgorin's theorem. We go on until each is far smaller than the gap to the next node.
 */
export function isolateComplexRoots(f: Evaluator): IsolatedRoot[] {
  const random = createRandom(0);
  let nodes: Node[] = startingPoints(f.coefficients, random);
  for (;;) {
    const differencesFrom = differenceTable(nodes);
    const weighed = nodes.map((node, i) => {
      const differences = differencesFrom(i);
      const { weight, scale, root } = weigh(f, node, productAndGap(differences, i));
      return { weight, scale, root, differences: root ? undefined : differences };
    });
    const roots = weighed.flatMap(({ root }) => root ?? []);
    if (roots.length === nodes.length) return roots;
    nodes = moveNodes(nodes, weighed, random, f.poll);
  }
}

/** Points on the circles of the Newton polygon (Bini 1996). */
function startingPoints(f: IntegerPolynomial, random: Random): Point[] {
  const taken = new Set<string>();
  return newtonPolygon(f).flatMap(({ start, end, logRadius: logCircle }) => {
    const exponent = Math.floor(logCircle) - moveBits;
    const radius = 2 ** (logCircle - exponent);
    // Turning each circle by the golden angle keeps nodes on close circles apart.
    return Array.from({ length: end - start }, (_, k) => {
      const angle = (2 * Math.PI * k) / (end - start) + 2.399963 * start + 0.7;
      const [re, im] = [Math.cos(angle), Math.sin(angle)].map((part) => BigInt(Math.round(radius * part)));
      return jitter({ re, im, exponent }, taken, random);
    });
  });
}

/** The weight of a node, and its root if the Gershgorin disc is small enough. */
function weigh(
  f: Evaluator,
  node: Node,
  { product, logGap }: { product: Wide; logGap: number },
): { weight: Wide; scale: number; root?: IsolatedRoot } {
  const scale = Math.floor(Math.min(logGap, logModulus(node)) - 0.01);
  const lead = toWide({ re: leading(f.coefficients), im: 0n, exponent: 0 });
  const logSlope = Math.log2(Math.abs(lead.re) * Math.hypot(product.re, product.im)) + lead.exponent + product.exponent;
  if (!node.value || (accuracy(node.value) < 52 && logRadius(node.value) > logSlope + scale - 56)) {
    node.value = f.at(node, logSlope + scale - 80);
  }
  const value = toWide(node.value);
  const norm = (lead.re + lead.lowRe) * (product.re ** 2 + product.im ** 2);
  const [re, im] = [value.re + value.lowRe, value.im + value.lowIm];
  const weight = {
    re: (re * product.re + im * product.im) / norm,
    im: (im * product.re - re * product.im) / norm,
    exponent: value.exponent - lead.exponent - product.exponent,
  };
  // One bit for adding the value's radius, and a part of one for the rounding of the product, at most n·2^−47 of it.
  const logDisc = Math.ceil(Math.max(logModulus(node.value), logRadius(node.value)) + 1.01 - logSlope) + f.lengthBits;
  if (logDisc > scale - f.lengthBits - 6) return { weight, scale };
  const exponent = Math.min(node.exponent, logDisc);
  const [centreRe, centreIm] = [node.re, node.im].map((part) => shift(part, node.exponent - exponent));
  const ball = { re: centreRe, im: centreIm, radius: shift(1n, logDisc - exponent), exponent };
  return { weight, scale, root: { ball, logGap: scale, logSlope } };
}

function moveNodes(nodes: readonly Node[], secular: readonly SecularNode[], random: Random, poll?: () => void): Node[] {
  const moves = solveSecular(secular, poll);
  const taken = new Set(nodes.filter((_, i) => !secular[i].differences).map(key));
  return nodes.map((node, i) => {
    if (!secular[i].differences) return node;
    const reach = Math.max(0, Math.ceil(Math.log2(Math.hypot(moves.re[i], moves.im[i]))));
    const exponent = secular[i].scale + reach - moveBits;
    const [re, im] = [moves.re[i], moves.im[i]].map((part) => BigInt(Math.round(-part * 2 ** (moveBits - reach))));
    const moved = subtractPoints(node, { re, im, exponent });
    const scale = moved.exponent - exponent;
    return jitter({ re: shift(moved.re, scale), im: shift(moved.im, scale), exponent }, taken, random);
  });
}

/** Changes the last bits, so that the node is not zero, not taken, and not trapped by a symmetry of the roots. */
function jitter({ re, im, exponent }: Point, taken: Set<string>, random: Random): Point {
  // With an odd real part, equal points have equal keys.
  let point = { re: re | 1n, im: im + BigInt(random.uint32() % 5) - 2n, exponent };
  while (taken.has(key(point))) point = { ...point, re: point.re + 2n };
  taken.add(key(point));
  return point;
}

function key({ re, im, exponent }: Point): string {
  return `${re.toString(32)} ${im.toString(32)} ${exponent}`;
}
