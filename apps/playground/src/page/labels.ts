// The names of components on the plot, so that no reader has to tell them by colour.
import { type Layer, type Point, SIDE } from '../protocol';
import { svg } from './dom';

const SAMPLES = 24;
/** A name keeps this far from the edges, where the ticks and the buttons are. */
const INSET = 48;

export function labelAt([x, y]: Point, components: readonly number[], anchor: 'start' | 'middle'): SVGElement {
  const names = components.flatMap((number, index) => [
    svg('tspan', { dy: index > 0 ? -4 : 0 }, index > 0 ? ', P' : 'P'),
    svg('tspan', { class: 'index', dy: 4 }, `${number}`),
  ]);
  return svg('text', { class: 'component', x, y, 'text-anchor': anchor }, ...names);
}

/** Components that share a point share its label. */
export function pointLabels(layers: readonly Layer[], project: (point: Point) => Point): SVGElement[] {
  const shared = new Map<string, { point: Point; components: number[] }>();
  for (const { component, points } of layers) {
    if (!component) continue;
    for (const point of points) {
      shared.set(`${point}`, { point, components: [...(shared.get(`${point}`)?.components ?? []), component] });
    }
  }
  return [...shared.values()].map(({ point, components }) => {
    const [x, y] = project(point);
    return labelAt([x + 10, y - 13], components, 'start');
  });
}

function samplesOf(path: SVGPathElement): Point[] {
  const length = path.getTotalLength();
  return Array.from({ length: length > 0 ? SAMPLES : 0 }, (_, index): Point => {
    const { x, y } = path.getPointAtLength((length * (index + 0.5)) / SAMPLES);
    return [x, y];
  });
}

/** For each path, a place on it that is far from the other paths and the marks. A path out of view has none. */
export function placesOn(paths: readonly SVGPathElement[], marks: readonly Point[]): (Point | undefined)[] {
  const samples = paths.map(samplesOf);
  const taken = [...marks];
  return samples.map((own) => {
    const others = samples.filter((other) => other !== own).flat();
    const distance = ([x, y]: Point, points: readonly Point[]): number =>
      Math.min(SIDE, ...points.map(([a, b]) => Math.hypot(x - a, y - b)));
    const room = (point: Point): number => {
      const edge = Math.min(...point.flatMap((value) => [value, SIDE - value]));
      return edge < INSET ? edge - INSET : Math.min(distance(point, others), distance(point, taken) / 2);
    };
    const [best] = own.map((point) => ({ point, room: room(point) })).sort((a, b) => b.room - a.room);
    if (best) taken.push(best.point);
    return best?.point;
  });
}
