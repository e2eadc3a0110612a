import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** An esbuild plugin that puts the license of each outside package in a bundle beside it, as they require. */
export const bundledLicenses = {
  name: 'bundled-licenses',
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    onEnd(({ metafile, outputFiles }) => {
      if (!metafile) return;
      const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
      const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
      const notices = [...folders].sort().map((folder) => {
        const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        if (!file) throw new Error(`${name} is bundled, and has no license file`);
        return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
      });
      const text = notices.join(`\n${'-'.repeat(80)}\n\n`);
      outputFiles.push({ path: resolve(initialOptions.outdir, 'NOTICES.txt'), contents: Buffer.from(text), text });
    });
  },
};
