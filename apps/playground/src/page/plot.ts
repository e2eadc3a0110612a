import { ticks } from 'd3-array';
import { COLOURS, type Figure, type Layer, type Point, SIDE, type View } from '../protocol';
import { svg } from './dom';
import { labelAt, placesOn, pointLabels } from './labels';

function project({ centre, radius }: View, [x, y]: Point): Point {
  return [(SIDE / 2) * (1 + (x - centre[0]) / radius), (SIDE / 2) * (1 - (y - centre[1]) / radius)];
}

function formatNumber(value: number, digits = 10): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (isPlain ? `${rounded}` : rounded.toExponential()).replace(/^-/, '−');
}

function gridOf(view: View): SVGElement[] {
  const { centre, radius } = view;
  const [xs, ys] = centre.map((middle) => ticks(middle - radius, middle + radius, 6));
  const line = (value: number, d: string): SVGElement => svg('path', { d, class: value === 0 ? 'axis' : 'grid' });
  const label = (value: number, place: number, attributes: Record<string, string | number>): SVGElement[] =>
    place > 26 && place < SIDE - 30 ? [svg('text', attributes, formatNumber(value))] : [];
  return [
    ...xs.flatMap((value) => {
      const [x] = project(view, [value, 0]);
      return [line(value, `M${x} 0V${SIDE}`), ...label(value, x, { x, y: SIDE - 8, 'text-anchor': 'middle' })];
    }),
    ...ys.flatMap((value) => {
      const [, y] = project(view, [0, value]);
      return [line(value, `M0 ${y}H${SIDE}`), ...label(value, y, { x: 8, y: y + 4 })];
    }),
  ];
}

/** When the colours run out they come again, with other dashes. */
export function curveOf({ stroke }: Layer, index: number, d: string): SVGElement {
  const style = stroke === 'plain' ? `colour-${index % COLOURS} dashes-${Math.floor(index / COLOURS)}` : stroke;
  return svg('path', { d, class: `curve ${style}` });
}

/** An embedded point is a diamond, large enough to show a singular point inside it. */
export function markOf({ mark }: Layer, index: number, [cx, cy]: Point, ...title: SVGElement[]): SVGElement {
  if (mark === 'embedded') return svg('path', { class: 'embedded', d: `M${cx} ${cy - 9}l9 9-9 9-9-9z` }, ...title);
  if (mark === 'sample') return svg('path', { class: 'sample', d: `M${cx - 5} ${cy - 5}h10v10h-10z` }, ...title);
  if (mark === 'hole') return svg('circle', { class: 'hole', r: 5, cx, cy }, ...title);
  const style =
    mark === 'singular' ? { class: `singular colour-${index % COLOURS}`, r: 4.5 } : { class: 'point', r: 5.5 };
  return svg('circle', { ...style, cx, cy }, ...title);
}

/** The curves and points of a figure in a view that can move. Old paths are stretched until new ones are traced. */
export class Plot {
  readonly element: SVGElement;
  private readonly layers: Record<'grid' | 'curves' | 'points' | 'names', SVGElement>;
  /** Where the curves have their names, in the traced view. */
  private names: { readonly place: Point; readonly component: number }[] = [];
  private view: View;
  private traced: View | undefined;
  private isTracing = false;

  constructor(
    private readonly figure: Figure,
    private readonly trace: (view: View) => Promise<string[]>,
  ) {
    this.layers = { grid: svg('g', {}), curves: svg('g', {}), points: svg('g', {}), names: svg('g', {}) };
    const label = 'Plot, described by its legend. The arrow keys move it, + and − zoom, and 0 resets it.';
    const attributes = { viewBox: `0 0 ${SIDE} ${SIDE}`, tabindex: 0, role: 'application', 'aria-label': label };
    this.element = svg('svg', attributes, ...Object.values(this.layers));
    this.view = figure.view;
    this.reset();
  }

  reset(): void {
    this.show(this.figure.view);
  }

  /** Moves the view right and up, by shares of its side. */
  move(right: number, up: number): void {
    const { centre, radius } = this.view;
    this.show({ centre: [centre[0] + 2 * radius * right, centre[1] + 2 * radius * up], radius });
  }

  zoom(factor: number): void {
    const { centre } = this.view;
    const radius = this.view.radius / factor;
    if (radius < 1e300 && radius > Math.max(1e-300, ...centre.map((value) => 1e-9 * Math.abs(value)))) {
      this.show({ centre, radius });
    }
  }

  private show(view: View): void {
    this.view = view;
    this.layers.grid.replaceChildren(...gridOf(view));
    const marks = this.figure.layers.flatMap((layer, index) =>
      layer.points.map((point) => {
        const title = `(${point.map((value) => formatNumber(value, 6)).join(', ')})`;
        return markOf(layer, index, project(view, point), svg('title', {}, title));
      }),
    );
    this.layers.points.replaceChildren(...marks);
    const names = pointLabels(this.figure.layers, (point) => project(view, point));
    if (this.traced) {
      const { centre, radius } = this.traced;
      const [corner, scale] = [project(view, [centre[0] - radius, centre[1] + radius]), radius / view.radius];
      this.layers.curves.setAttribute('transform', `translate(${corner}) scale(${scale})`);
      for (const { place, component } of this.names) {
        names.push(labelAt([corner[0] + scale * place[0], corner[1] + scale * place[1]], [component], 'middle'));
      }
    }
    this.layers.names.replaceChildren(...names);
    if (!this.isTracing && this.traced !== view) void this.retrace(view);
  }

  private async retrace(view: View): Promise<void> {
    this.isTracing = true;
    const paths = await this.trace(view);
    this.isTracing = false;
    this.traced = view;
    const { layers } = this.figure;
    const stroked = layers.filter(({ stroke }) => stroke);
    const curves = stroked.map((layer, index) => curveOf(layer, layers.indexOf(layer), paths[index]));
    this.layers.curves.replaceChildren(...curves);
    const marks = layers.flatMap(({ points }) => points.map((point) => project(view, point)));
    const places = stroked.some(({ component }) => component) ? placesOn(curves as SVGPathElement[], marks) : [];
    this.names = stroked.flatMap(({ component }, index) => {
      const place = places[index];
      return place && component ? [{ place, component }] : [];
    });
    this.show(this.view);
  }
}
