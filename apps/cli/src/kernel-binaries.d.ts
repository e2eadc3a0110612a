// The bundler makes this module: see scripts/cli-bundles.mjs.

/** Every form of every package's kernel. */
export declare const binaries: Uint8Array<ArrayBuffer>[];
