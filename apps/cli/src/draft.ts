import { chmodSync, closeSync, openSync, readSync, renameSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { flushFile, flushFolder } from '@modlift/threads/internal';
import { Failure, fileFailure } from './failure';

interface OpenFile {
  readonly path: string;
  readonly descriptor: number;
}

const blockBytes = 1 << 20;

function create(folder: string, mode?: number): OpenFile {
  const path = join(folder, `.modlift-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  return { path, descriptor: openSync(path, 'wx+', mode) };
}

function remove({ path, descriptor }: OpenFile): void {
  try {
    closeSync(descriptor);
    rmSync(path, { force: true });
  } catch {
    // A stray file is no reason to fail.
  }
}

/** `copyFileSync` would delete the target when it fails, and needs the right to change its mode. */
function copy(from: number, length: number, to: number): void {
  const block = Buffer.allocUnsafe(Math.min(length, blockBytes));
  for (let start = 0; start < length; start += blockBytes) {
    writeFileSync(to, block.subarray(0, readSync(from, block, 0, Math.min(length - start, blockBytes), start)));
  }
}

/**
 * A result on its way to a file. The draft is written beside that file or, if that fails, in the temporary folder.
 * A whole draft is removed only if the file has got it.
 */
export class Draft {
  private file: OpenFile;
  private length = 0;
  private isWhole = false;
  /** Why the draft is not beside its target. */
  private hindrance: unknown;

  /** Ctrl-C and the time limit can end the process in the middle of anything. */
  private readonly onExit = (): void => {
    if (this.isWhole) writeSync(2, `modlift: the whole result is in ${this.file.path}\n`);
    else remove(this.file);
  };

  /** `name` is the user's name for the target, and `mode` the target's mode if it exists. */
  constructor(
    private readonly name: string,
    private readonly target: string,
    private readonly mode: number | undefined,
  ) {
    try {
      this.file = create(dirname(target), mode);
    } catch (error) {
      this.file = this.elsewhere(error);
    }
    process.on('exit', this.onExit);
  }

  append(bytes: Uint8Array): void {
    this.persist((descriptor) => writeFileSync(descriptor, bytes));
    this.length += bytes.length;
  }

  /** @throws Failure that names the draft, if the target cannot be given the result. */
  deliver(): void {
    this.persist(flushFile);
    this.isWhole = true;
    try {
      if (!this.replaceTarget()) this.overwriteTarget();
      this.isWhole = false;
      flushFolder(dirname(this.target));
    } catch (error) {
      flushFolder(dirname(this.file.path));
      const failure = fileFailure(`write ${this.name}`, error);
      const status = failure instanceof Failure ? failure.status : 2;
      throw new Failure(status, `${(failure as Error).message}. The whole result is in ${this.file.path}`);
    }
  }

  close(): void {
    process.off('exit', this.onExit);
    if (this.isWhole) closeSync(this.file.descriptor);
    else remove(this.file);
  }

  /** Does something to the draft, which moves if it must. */
  private persist(action: (descriptor: number) => void): void {
    try {
      action(this.file.descriptor);
    } catch (error) {
      const old = this.file;
      this.file = this.elsewhere(error);
      try {
        copy(old.descriptor, this.length, this.file.descriptor);
        action(this.file.descriptor);
      } catch {
        throw error;
      } finally {
        remove(old);
      }
    }
  }

  /** @throws the hindrance if there is no other place. */
  private elsewhere(hindrance: unknown): OpenFile {
    if (this.hindrance) throw this.hindrance;
    this.hindrance = hindrance;
    try {
      return create(tmpdir(), 0o600);
    } catch {
      throw hindrance;
    }
  }

  /** A file cannot be replaced if it is a mount, another's in a sticky folder, or held open on Windows. */
  private replaceTarget(): boolean {
    if (this.hindrance) return false;
    try {
      if (this.mode !== undefined) chmodSync(this.file.path, this.mode);
      renameSync(this.file.path, this.target);
      return true;
    } catch {
      return false;
    }
  }

  private overwriteTarget(): void {
    // On a disk that could not take the draft, this would only destroy the old content.
    if (this.hindrance && !isForbidden(this.hindrance)) throw this.hindrance;
    const descriptor = openSync(this.target, 'w');
    try {
      copy(this.file.descriptor, this.length, descriptor);
      flushFile(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }
}

function isForbidden(error: unknown): boolean {
  return /^E(?:ACCES|PERM|ROFS)$/.test(`${(error as NodeJS.ErrnoException).code}`);
}
