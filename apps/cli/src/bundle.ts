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

/** A CommonJS file of this folder, in ASCII. Whatever goes wrong with its cache, it runs from its source. */
export class Bundle {
  private readonly file: string;
  private readonly source: Buffer;
  private bytecode: Buffer | undefined;
  private script: Script | undefined;

  constructor(private readonly name: string) {
    this.file = join(__dirname, name);
    this.source = readWrapped(this.file);
    this.bytecode = this.readCache();
  }

  /** Runs the bundle, and gives its exports. */
  run(): Record<string, unknown> {
    const module = { exports: {} };
    this.script = this.compile(this.bytecode);
    this.script.runInThisContext()(module, module.exports, require, this.file, __dirname);
    return module.exports;
  }

  /** Keeps the bytecode of the functions that have been called, for later runs. */
  writeCache(): void {
    ifWritable(() => {
      this.bytecode = (this.script ?? this.compile()).createCachedData();
      writeCached(this.name, Buffer.concat([this.bytecode, this.source]));
    });
  }

  /** If the cache is missing or stale, has other processes write it, and takes what they have left. */
  delegateCache(runProcesses: () => void): void {
    if (this.bytecode) return;
    ifWritable(() => {
      runProcesses();
      this.bytecode = this.readCache();
      // Or every run would start them in vain.
      if (!this.bytecode) this.writeCache();
    });
  }

  private readCache(): Buffer | undefined {
    const bytes = readCached(this.name) ?? Buffer.alloc(0);
    const length = bytes.length - this.source.length;
    return length > 0 && this.source.equals(bytes.subarray(length)) ? bytes.subarray(0, length) : undefined;
  }

  private compile(cachedData?: Buffer): Script {
    return new Script(this.source.toString('latin1'), { filename: this.file, cachedData });
  }
}
