import type { Progress } from '@modlift/modular';
import type { Found } from '../protocol';
import { html } from './dom';

const MOST_GOOD = 36;
const MOST_BAD = 24;
const MOST_FOUND = 12;
const REFRESH_MILLISECONDS = 100;

/** The primes of one run as they finish, and the components of a decomposition as they are found. */
export class ProgressView {
  readonly found: Found[] = [];
  private readonly start: number = performance.now();
  private readonly timer: ReturnType<typeof setInterval> = setInterval(() => this.draw(true), REFRESH_MILLISECONDS);
  private readonly good: Map<number, 'used' | 'test'> = new Map();
  private readonly bad: Map<number, string> = new Map();
  private stage = 'reading';
  private share: number | undefined;

  constructor(private readonly section: HTMLElement) {
    section.hidden = true;
  }

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  update(event: Progress): void {
    if (event.type === 'stage') this.stage = event.stage;
    else if (event.type === 'lifted') this.share = event.total > 0 ? event.done / event.total : 1;
    else if (event.status !== 'dropped') this.good.set(event.prime, event.status);
    else {
      this.good.delete(event.prime);
      this.bad.set(event.prime, event.reason ?? 'it was dropped');
    }
  }

  /** Leaves the primes on the page. */
  close(): void {
    clearInterval(this.timer);
    this.draw(false);
  }

  private draw(isRunning: boolean): void {
    const { good, bad, section } = this;
    const tests = [...good.values()].filter((status) => status === 'test').length;
    const counts = [`${good.size - tests} used`, `${tests} to test the result`, `${bad.size} dropped`];
    const running = [this.stage, `${this.seconds.toFixed(1)} s`];
    section.hidden = !isRunning && good.size + bad.size === 0;
    section.replaceChildren(
      ...(isRunning && this.found.length > 0 ? this.components() : []),
      html('h2', { class: 'caption' }, 'Primes'),
      html('p', { class: 'quiet' }, [...counts, ...(isRunning ? running : [])].join(' · ')),
      ...(isRunning ? [this.bar()] : []),
      this.goodPrimes(),
      this.badPrimes(),
    );
  }

  private components(): HTMLElement[] {
    const earlier = this.found.length - MOST_FOUND;
    const items = this.found.slice(-MOST_FOUND).map(({ note }) => html('li', { class: 'used' }, note));
    return [
      html('h2', { class: 'caption' }, 'Components'),
      html('p', { class: 'quiet' }, `${this.found.length} found so far`),
      html('ul', { class: 'primes found' }, ...(earlier > 0 ? [html('li', {}, `${earlier} earlier`)] : []), ...items),
    ];
  }

  private bar(): HTMLElement {
    return html('progress', { 'aria-label': 'Share of the result that is lifted', value: this.share ?? 0 });
  }

  private goodPrimes(): HTMLElement {
    const earlier = this.good.size - MOST_GOOD;
    const items = [...this.good].slice(-MOST_GOOD).map(([prime, status]) => html('li', { class: status }, `${prime}`));
    return html('ul', { class: 'primes' }, ...(earlier > 0 ? [html('li', {}, `${earlier} earlier`)] : []), ...items);
  }

  /** Primes with the same fault share a line. */
  private badPrimes(): HTMLElement {
    const byReason = new Map<string, Node[]>();
    for (const [prime, reason] of [...this.bad].slice(0, MOST_BAD)) {
      byReason.set(reason, [...(byReason.get(reason) ?? []), html('li', { class: 'bad' }, html('s', {}, `${prime}`))]);
    }
    const lines = [...byReason].map(([reason, primes]) =>
      html('ul', { class: 'primes' }, ...primes, html('li', { class: 'reason' }, `dropped: ${reason}`)),
    );
    const more = this.bad.size - MOST_BAD;
    return html(
      'div',
      {},
      ...lines,
      ...(more > 0 ? [html('p', { class: 'quiet' }, `… and ${more} more that were dropped.`)] : []),
    );
  }
}
