// Compiling the program takes longer than solving a small system. So V8's bytecode for a bundle is cached.
// The cache's file ends with the source, of which V8 checks only the length.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { ifWritable, readCached, writeCached } from './cache-folder';

const OPENING = '(function (module, exports, require, __filename, __dirname) {';
const CLOSING = '\n})';

/** A file as the text of a function. If strings were joined, V8 would copy them into its heap. */
function readWrapped(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const end = OPENING.length + fstatSync(descriptor).size;
    const text = Buffer.alloc(end + CLOSING.length);
    text.write(OPENING);
    for (let at = OPENING.length, count = 1; at < end && count > 0; at += count) {
      count = readSync(descriptor, text, at, end - at, null);
    }
    text.write(CLOSING, end);
    return text;
  } finally {
    closeSync(descriptor);
  }
}

/**
 * A CommonJS file of this folder, in ASCII. Whatever goes wrong with its cache, it runs from its source.
 * It keeps no buffer that it has read, since those would soon bring on a full collection.
 */
export class Bundle {
  private readonly file: string;
  private readonly source: string;
  private script: Script | undefined;

  constructor(private readonly name: string) {
    this.file = join(__dirname, name);
    const bytes = readWrapped(this.file);
    this.source = bytes.toString('latin1');
    this.script = this.readCache(bytes);
  }

  /** Runs the bundle, and gives its exports. */
  run(): Record<string, unknown> {
    const module = { exports: {} };
    this.script ??= this.compile();
    this.script.runInThisContext()(module, module.exports, require, this.file, __dirname);
    return module.exports;
  }

  /** Keeps the bytecode of the functions that have been called, for later runs. */
  writeCache(): void {
    ifWritable(() => {
      this.script ??= this.compile();
      writeCached(this.name, Buffer.concat([this.script.createCachedData(), Buffer.from(this.source, 'latin1')]));
    });
  }

  /** If the cache is missing or stale, has other processes write it, and takes what they have left. */
  delegateCache(runProcesses: () => void): void {
    if (this.script) return;
    ifWritable(() => {
      runProcesses();
      this.script = this.readCache(Buffer.from(this.source, 'latin1'));
      // Or every run would start them in vain.
      if (!this.script) this.writeCache();
    });
  }

  private readCache(source: Buffer): Script | undefined {
    const bytes = readCached(this.name) ?? Buffer.alloc(0);
    const length = bytes.length - source.length;
    return length > 0 && source.equals(bytes.subarray(length)) ? this.compile(bytes.subarray(0, length)) : undefined;
  }

  private compile(cachedData?: Buffer): Script {
    return new Script(this.source, { filename: this.file, cachedData });
  }
}
