import { InputError, inputLimits } from '@modlift/polynomial';
import { readPlain } from '../plain/plain';
import type { Declaration } from '../ring';
import { checkSize } from '../size';
import type { Range, Request, System } from '../system';

/** Plain equations that are written from another text, with the origin of each piece. */
export class Translation {
  private readonly pieces: string[] = [];
  private readonly origins: number[] = [];
  private readonly entries: Range[] = [];
  private length = 0;

  constructor(private readonly source: string) {}

  /** Appends a piece that stands for the source at an offset. */
  write(piece: string, origin: number): void {
    this.pieces.push(piece);
    this.origins.push(origin);
    this.length += piece.length;
    checkSize(this.length, 2 * inputLimits.pastedBytes, 'with values in place of their names, the input');
  }

  /** Ends a list of equations. No equation reaches into the next. */
  endEntry(origin: number): void {
    this.entries.push({ start: (this.entries.at(-1)?.end ?? -1) + 1, end: this.length });
    this.write('\n', origin);
  }

  /** @throws InputError with its place in the source. */
  async read(request: Request, declaration: Declaration): Promise<System> {
    const text = this.pieces.join('');
    try {
      return await readPlain(text, this.entries, request, declaration);
    } catch (error) {
      if (!(error instanceof InputError) || error.line === undefined) throw error;
      throw InputError.at(error.code, error.reason, this.source, this.originOf(error.line, error.column ?? 1));
    }
  }

  /** A line break is always a piece of its own. */
  private originOf(line: number, column: number): number {
    let index = 0;
    for (let breaks = 1; breaks < line; index++) if (this.pieces[index] === '\n') breaks++;
    for (let passed = 0; index < this.pieces.length - 1; index++) {
      passed += [...this.pieces[index]].length;
      if (passed >= column) break;
    }
    return this.origins[index] ?? 0;
  }
}
