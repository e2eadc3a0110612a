import { log2 } from '@modlift/number-theory/internal';
import type { IntegerPolynomial } from './polynomial';

/** An edge of the Newton polygon: about end − start roots have an absolute value near 2^logRadius. */
export interface Edge {
  readonly start: number;
  readonly end: number;
  readonly logRadius: number;
}

/** The upper convex hull of the points (i, log₂|fᵢ|), from left to right, so by increasing radius. */
export function newtonPolygon(f: IntegerPolynomial): Edge[] {
  const logs = f.map(log2);
  const edge = (start: number, end: number): Edge => ({
    start,
    end,
    logRadius: (logs[start] - logs[end]) / (end - start),
  });
  const edges: Edge[] = [];
  let last = f.findIndex(Boolean);
  for (let i = last + 1; i < f.length; i++) {
    if (!f[i]) continue;
    let next = edge(last, i);
    while (edges.length > 0 && edges[edges.length - 1].logRadius >= next.logRadius - 1e-9)
      next = edge((edges.pop() as Edge).start, i);
    edges.push(next);
    last = i;
  }
  return edges;
}

/** Exponents with 2^lower < |α| < 2^upper for every non-zero root α, by Fujiwara's bound. There must be such a root. */
export function rootBounds(f: IntegerPolynomial): { lower: number; upper: number } {
  const edges = newtonPolygon(f);
  return { lower: Math.floor(edges[0].logRadius) - 2, upper: Math.ceil(edges[edges.length - 1].logRadius) + 2 };
}
