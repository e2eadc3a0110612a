import { randomInt } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ImageLog } from '@modlift/modular';
import type { Checkpoint, CheckpointOptions } from './checkpoint';
import { digest } from './digest';
import { CheckpointError, explained } from './error';
import { flushFolder } from './flush';
import { ImageFile } from './image-file';
import { lock } from './lock';
import { readManifest, writeManifest } from './manifest';

/** Creates a folder and those above it, under names that outlast a power cut. */
function createFolder(folder: string): void {
  const missing: string[] = [];
  for (let path = resolve(folder); path !== dirname(path) && !existsSync(path); path = dirname(path))
    missing.push(path);
  mkdirSync(folder, { recursive: true });
  for (const path of missing) flushFolder(dirname(path));
}

export class CheckpointFolder implements Checkpoint {
  readonly seed: string;
  readonly choseSeed: boolean;
  private readonly warn: (message: string) => void;
  private release: (() => void) | undefined;
  /** Files are opened in turn, so that a problem posed twice at once is not repaired while it is being added to. */
  private opened: Promise<unknown> = Promise.resolve();
  private readonly closing: Promise<void>[] = [];

  constructor(
    private readonly folder: string,
    { seed, onWarning = (message) => process.emitWarning(message) }: CheckpointOptions,
  ) {
    if (folder === '') throw new CheckpointError('file', 'expected the name of a folder for the checkpoint');
    const manifest = this.explaining(() => readManifest(folder));
    this.seed = String(seed ?? manifest?.seed ?? randomInt(2 ** 32));
    this.choseSeed = seed === undefined;
    this.warn = onWarning;
  }

  claim(input: unknown): void {
    if (this.release) return;
    const own = digest(input);
    this.explaining(() => {
      this.isBegunFor(own);
      createFolder(this.folder);
      const release = lock(this.folder);
      try {
        if (!this.isBegunFor(own)) writeManifest(this.folder, { input: own, seed: this.seed });
      } catch (error) {
        release();
        throw error;
      }
      this.release = release;
    });
  }

  async open(algorithm: string, input: unknown, signal?: AbortSignal): Promise<ImageLog> {
    const problem = digest([algorithm, input]);
    this.claim(problem);
    const opening = this.opened.then(() => ImageFile.open(this.folder, problem, this.warn, signal));
    this.opened = opening.then(
      () => {},
      () => {},
    );
    const file = await opening.catch((error: unknown) => Promise.reject(explained(this.folder, error)));
    // The next problem need not wait for the disk.
    return {
      images: file.images,
      add: (stored) => file.add(stored),
      close: () => void this.closing.push(file.close()),
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.closing.splice(0));
    this.release?.();
    this.release = undefined;
  }

  /** @throws CheckpointError if it was begun for another input. */
  private isBegunFor(input: string): boolean {
    const manifest = readManifest(this.folder);
    if (!manifest || manifest.input === input) return manifest !== undefined;
    const message = `the checkpoint ${this.folder} belongs to another input (other polynomials, ring or ordering). Name another folder`;
    throw new CheckpointError('other-input', message);
  }

  private explaining<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw explained(this.folder, error);
    }
  }
}
