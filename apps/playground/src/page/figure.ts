import type { Figure } from '../protocol';
import { button, html, math, phrase, svg } from './dom';
import type { Engine } from './engine';
import { curveOf, markOf, Plot } from './plot';

const STEP = 0.1;
const ZOOM = 1.6;

function steer(plot: Plot): void {
  const { element } = plot;
  const keys = new Map<string, () => void>([
    ['ArrowLeft', () => plot.move(-STEP, 0)],
    ['ArrowRight', () => plot.move(STEP, 0)],
    ['ArrowUp', () => plot.move(0, STEP)],
    ['ArrowDown', () => plot.move(0, -STEP)],
    ['+', () => plot.zoom(ZOOM)],
    ['=', () => plot.zoom(ZOOM)],
    ['-', () => plot.zoom(1 / ZOOM)],
    ['0', () => plot.reset()],
  ]);
  element.addEventListener('keydown', (event) => {
    if (!keys.has(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys.get(event.key)?.();
  });

  let last: PointerEvent;
  element.addEventListener('pointerdown', (event) => {
    last = event;
    if (event.button === 0 && event.isPrimary) element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    if (!event.isPrimary || !element.hasPointerCapture(event.pointerId)) return;
    const { width } = element.getBoundingClientRect();
    plot.move((last.clientX - event.clientX) / width, (event.clientY - last.clientY) / width);
    last = event;
  });
}

function legendOf(figure: Figure): HTMLElement {
  const entries = figure.layers.map((layer, index) => {
    const symbols = [
      ...(layer.stroke ? [curveOf(layer, index, 'M2 10H34')] : []),
      ...(layer.points.length > 0 ? [markOf(layer, index, [18, 10])] : []),
    ];
    const note = layer.note ? [' ', html('em', {}, layer.note)] : [];
    const key = svg('svg', { viewBox: '0 0 36 20', 'aria-hidden': 'true' }, ...symbols);
    return html('li', {}, key, html('span', { class: 'scrolls' }, ...phrase(layer.label), ...note));
  });
  const remarks = figure.remarks.flatMap((remark) => [...phrase(remark), ' ']);
  return html('figcaption', {}, html('ul', {}, ...entries), html('p', { class: 'quiet' }, ...remarks));
}

export function showFigure(target: HTMLElement, figure: Figure, engine: Engine): void {
  const plot = new Plot(figure, (view) => engine.call('trace', view));
  steer(plot);
  const controls = html(
    'div',
    { class: 'zoom' },
    button('+', () => plot.zoom(ZOOM), { 'aria-label': 'Zoom in' }),
    button('−', () => plot.zoom(1 / ZOOM), { 'aria-label': 'Zoom out' }),
    button('Reset', () => plot.reset()),
  );
  const axes = figure.axes.map((name, index) => math(name, { class: index === 0 ? 'across' : 'upward' }));
  target.replaceChildren(html('div', { class: 'plot' }, plot.element, ...axes, controls), legendOf(figure));
  target.hidden = false;
}
