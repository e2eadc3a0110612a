import type { Progress } from '@modlift/modular';

/** What the bar needs of a terminal. */
export interface Terminal {
  readonly columns?: number;
  write(text: string): unknown;
}

const barWidth = 20;
const refreshMilliseconds = 200;

/** One line on a terminal that shows how a run is going. A run that ends before the first refresh shows nothing. */
export class ProgressBar {
  private stage = 'starting';
  private share?: number;
  private readonly used = new Set<number>();
  private dropped = 0;
  private shown = false;
  private readonly news: string[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly terminal: Terminal) {}

  update(event: Progress): void {
    this.start();
    if (event.type === 'stage') this.stage = event.stage;
    else if (event.type === 'lifted') this.share = event.total > 0 ? event.done / event.total : 1;
    else if (event.status !== 'dropped') this.used.add(event.prime);
    else {
      this.used.delete(event.prime);
      this.dropped++;
    }
  }

  /** Writes a line above the bar at its next refresh, where it stays. */
  tell(line: string): void {
    this.start();
    this.news.push(line);
  }

  close(): void {
    clearInterval(this.timer);
    this.erase();
  }

  /** Frees the line for a message. The bar comes back below it. */
  erase(): void {
    if (this.shown) this.terminal.write('\r\x1b[K');
    this.shown = false;
  }

  private start(): void {
    this.timer ??= setInterval(() => this.draw(), refreshMilliseconds).unref();
  }

  private draw(): void {
    for (const line of this.news.splice(0)) this.terminal.write(`\r${line}\x1b[K\n`);
    const share = Math.min(this.share ?? 0, 1);
    const parts = [
      `[${'#'.repeat(Math.floor(share * barWidth)).padEnd(barWidth, '-')}] ${this.stage}`,
      this.share !== undefined && `${Math.floor(share * 100)}% lifted`,
      this.used.size > 0 && `${this.used.size} primes`,
      this.dropped > 0 && `${this.dropped} dropped`,
      `${process.uptime().toFixed(1)} s`,
    ];
    const line = parts.filter(Boolean).join(', ');
    this.terminal.write(`\r${line.slice(0, (this.terminal.columns || 80) - 1)}\x1b[K`);
    this.shown = true;
  }
}
