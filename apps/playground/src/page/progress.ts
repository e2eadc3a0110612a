import { ProgressReport } from 'modlift/internal';
import type { Found } from '../protocol';
import { html } from './dom';

const MOST_GOOD = 36;
const MOST_BAD = 24;
const MOST_FOUND = 12;
const REFRESH_MILLISECONDS = 100;

/** The primes of one run as they finish, and the components of a decomposition as they are found. */
export class ProgressView {
  readonly found: Found[] = [];
  readonly report: ProgressReport = new ProgressReport();
  private readonly start: number = performance.now();
  private readonly timer: ReturnType<typeof setInterval> = setInterval(() => this.draw(true), REFRESH_MILLISECONDS);

  constructor(private readonly section: HTMLElement) {
    section.hidden = true;
  }

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  /** Leaves the primes on the page. */
  close(): void {
    clearInterval(this.timer);
    this.draw(false);
  }

  private draw(isRunning: boolean): void {
    const { good, bad, phrases } = this.report;
    const { section } = this;
    const tests = [...good.values()].filter((status) => status === 'test').length;
    const counts = [`${good.size - tests} used`, `${tests} to test the result`, `${bad.size} dropped`];
    const running = [`${this.seconds.toFixed(1)} s`, ...phrases];
    // Over a finite field there are none.
    const hasPrimes = good.size + bad.size > 0;
    section.hidden = !isRunning && !hasPrimes;
    section.replaceChildren(
      ...(isRunning && this.found.length > 0 ? this.components() : []),
      html('h2', { class: 'caption' }, isRunning ? 'Progress' : 'Primes'),
      ...(isRunning ? [html('p', { class: 'quiet' }, running.join(' · ')), this.bar()] : []),
      ...(hasPrimes ? [html('p', { class: 'quiet' }, `${isRunning ? 'Primes: ' : ''}${counts.join(' · ')}`)] : []),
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
    const { share } = this.report;
    if (share !== undefined)
      return html('progress', { 'aria-label': 'Share of this stage that is done', value: share });
    // The element is made anew at each refresh, so its animation is told how far it has come.
    const bar = html('div', { class: 'busy', role: 'progressbar', 'aria-label': 'At work' });
    bar.style.animationDelay = `-${this.seconds}s`;
    return bar;
  }

  private goodPrimes(): HTMLElement {
    const earlier = this.report.good.size - MOST_GOOD;
    const items = [...this.report.good]
      .slice(-MOST_GOOD)
      .map(([prime, status]) => html('li', { class: status }, `${prime}`));
    return html('ul', { class: 'primes' }, ...(earlier > 0 ? [html('li', {}, `${earlier} earlier`)] : []), ...items);
  }

  /** Primes with the same fault share a line. */
  private badPrimes(): HTMLElement {
    const byReason = new Map<string, Node[]>();
    for (const [prime, reason] of [...this.report.bad].slice(0, MOST_BAD)) {
      byReason.set(reason, [...(byReason.get(reason) ?? []), html('li', { class: 'bad' }, html('s', {}, `${prime}`))]);
    }
    const lines = [...byReason].map(([reason, primes]) =>
      html('ul', { class: 'primes' }, ...primes, html('li', { class: 'reason' }, `dropped: ${reason}`)),
    );
    const more = this.report.bad.size - MOST_BAD;
    return html(
      'div',
      {},
      ...lines,
      ...(more > 0 ? [html('p', { class: 'quiet' }, `… and ${more} more that were dropped.`)] : []),
    );
  }
}
