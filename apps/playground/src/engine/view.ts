import type { Point, View } from '../protocol';

const ORIGIN: View = { centre: [0, 0], radius: 2 };

function enclosing(points: readonly Point[]): View {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return { centre: [(left + right) / 2, (bottom + top) / 2], radius: Math.max(right - left, top - bottom) / 2 };
}

/** A view of all the marked points, and of those landmarks of the curves that would not make them a speck. */
export function viewOf(marked: readonly Point[], landmarks: readonly Point[]): View {
  const core = marked.length > 1 ? enclosing(marked) : undefined;
  const isNear = (point: Point): boolean =>
    !core || point.every((value, axis) => Math.abs(value - core.centre[axis]) <= 6 * core.radius);
  const points = [...marked, ...landmarks.filter(isNear)];
  if (points.length === 0) return ORIGIN;
  const { centre, radius } = enclosing(points);
  // Floating point cannot trace a curve in a view that is much smaller than its distance from the origin.
  const distance = Math.max(...centre.map(Math.abs));
  return { centre, radius: radius > 1e-6 * distance ? 1.45 * radius : 1.45 * distance || ORIGIN.radius };
}
