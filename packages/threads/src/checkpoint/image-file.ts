import { writeFileSync } from 'node:fs';
import { type FileHandle, open, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import type { ImageLog, StoredImage } from '@modlift/modular';
import { explained } from './error';
import { flushFolder, isUnsupported } from './flush';
import { decodeImages, ImageEncoder } from './image-records';
import { scanRecords } from './records';

/**
 * The file of one problem. An image is handed to the operating system before `add` returns, so it outlives the process.
 * The file is flushed in the background, and the image then outlives the machine.
 */
export class ImageFile implements ImageLog {
  private readonly encoder: ImageEncoder;
  private flushed: Promise<void> = Promise.resolve();
  private isFlushDue = false;
  private failure: unknown;

  private constructor(
    private readonly folder: string,
    problem: string,
    private readonly file: FileHandle,
    readonly images: readonly StoredImage[],
    private readonly warn: (message: string) => void,
  ) {
    this.encoder = new ImageEncoder(problem);
  }

  /** Reads the images, and cuts off a last record that is not whole. */
  static async open(
    folder: string,
    problem: string,
    warn: (message: string) => void,
    signal?: AbortSignal,
  ): Promise<ImageFile> {
    const path = join(folder, `${problem.slice(0, 32)}.images`);
    const file = await open(path, 'a+');
    try {
      const { records, damaged, end } = await scanRecords(file, problem, signal);
      for (const start of damaged) warn(`dropped a torn or corrupt record at byte ${start} of ${path}`);
      // Windows does not truncate through a handle that appends.
      if (damaged.at(-1) === end) await truncate(path, end);
      // The file may be new, and its images are only as safe as its name.
      if (end === 0) flushFolder(folder);
      const { images, unreadable } = decodeImages(records);
      if (unreadable > 0) warn(`dropped ${unreadable} of the images in ${path}, whose shape was in a damaged record`);
      return new ImageFile(folder, problem, file, images, warn);
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  add(stored: StoredImage): void {
    try {
      if (this.failure) throw this.failure;
      for (const record of this.encoder.encode(stored)) writeFileSync(this.file.fd, record);
    } catch (error) {
      throw explained(this.folder, error);
    }
    if (!this.isFlushDue) this.flushed = this.flushed.then(() => this.flush());
    this.isFlushDue = true;
  }

  /** A late failure is only a warning: the result no longer depends on the file. */
  async close(): Promise<void> {
    await this.flushed;
    await this.file.close().catch((error: unknown) => (this.failure ??= error));
    if (this.failure) this.warn((explained(this.folder, this.failure) as Error).message);
  }

  private async flush(): Promise<void> {
    this.isFlushDue = false;
    await this.file.datasync().catch((error: unknown) => {
      if (!isUnsupported(error)) this.failure ??= error;
    });
  }
}
