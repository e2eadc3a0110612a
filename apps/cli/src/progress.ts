import type { Progress } from '@modlift/modular';
import { counted, ProgressReport } from 'modlift/internal';

/** What the bar needs of a terminal. */
export interface Terminal {
  readonly columns?: number;
  write(text: string): unknown;
}

const barWidth = 16;
const refreshMilliseconds = 200;

/** The mark that goes to and fro while nobody knows how much work is left. */
const shuttle = '<=>';

/** One line on a terminal that shows how a run is going. A run that ends before the first refresh shows nothing. */
export class ProgressBar {
  private readonly report = new ProgressReport();
  private refreshes = 0;
  private shown = false;
  private isClosed = false;
  private readonly news: string[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly terminal: Terminal) {}

  update(event: Progress): void {
    this.start();
    this.report.update(event);
  }

  showActivity(activity: ProgressReport['activity']): void {
    this.start();
    this.report.activity = activity;
  }

  /** Writes a line above the bar at its next refresh, where it stays. */
  tell(line: string): void {
    this.start();
    this.news.push(line);
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.timer);
    this.erase();
  }

  /** Frees the line for a message. The bar comes back below it. */
  erase(): void {
    if (this.shown) this.terminal.write('\r\x1b[K');
    this.shown = false;
  }

  private start(): void {
    if (!this.isClosed) this.timer ??= setInterval(() => this.draw(), refreshMilliseconds).unref();
  }

  private gauge(): string {
    const { share } = this.report;
    if (share !== undefined) return '#'.repeat(Math.floor(Math.min(share, 1) * barWidth));
    const room = barWidth - shuttle.length;
    return '-'.repeat(room - Math.abs(room - (this.refreshes++ % (2 * room)))) + shuttle;
  }

  private draw(): void {
    for (const line of this.news.splice(0)) this.terminal.write(`\r${line}\x1b[K\n`);
    const { phrases, good, bad } = this.report;
    const parts = [
      `[${this.gauge().padEnd(barWidth, '-')}] ${process.uptime().toFixed(1)} s`,
      ...phrases,
      ...(good.size > 0 ? [counted(good.size, 'prime')] : []),
      ...(bad.size > 0 ? [`${bad.size} dropped`] : []),
    ];
    const width = (this.terminal.columns || 80) - 1;
    // A number that is cut short would be a wrong one.
    while (parts.length > 2 && parts.join(', ').length > width) parts.pop();
    this.terminal.write(`\r${parts.join(', ').slice(0, width)}\x1b[K`);
    this.shown = true;
  }
}
