import { spawnSync } from 'node:child_process';
import fs, { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { afterAll, expect } from 'vitest';
import { openCheckpoint } from '../src';
import { digest } from '../src/checkpoint/digest';
import { intercept, recordFlushes, refuse, systemError } from './file-system';

const scratch = mkdtempSync(join(tmpdir(), 'modlift-'));
afterAll(() => rmSync(scratch, { recursive: true }));
const newFolder = () => mkdtempSync(join(scratch, 'c'));
const filesOf = (folder, end) => readdirSync(folder).flatMap((name) => (name.endsWith(end) ? join(folder, name) : []));
const snapshot = (folder) => [
  statSync(folder).mtimeMs,
  ...filesOf(folder, '').map((file) => [file, readFileSync(file)]),
];

/** One run, which adds some images. Gives those that it found, and its warnings. */
async function visit(folder, added = [], problem = 'p') {
  const warnings = [];
  const checkpoint = await openCheckpoint(folder, { onWarning: (message) => warnings.push(message) });
  checkpoint.claim('input');
  const log = await checkpoint.open('test', problem);
  for (const stored of added) log.add(stored);
  log.close();
  await checkpoint.close();
  return { images: log.images, warnings };
}

const lengths = Uint32Array.of(2, 0, 1);
const layouts = [undefined, { lengths }, { lengths, labels: { names: ['α', ''], indexes: Uint32Array.of(0, 1, 1) } }];
// The last word reads as the mark that begins a record.
const residues = fc.uint32Array({ minLength: 2, maxLength: 2 }).map((words) => Uint32Array.of(...words, 0x31524c4d));
const someImages = (image, minLength) =>
  fc.uniqueArray(fc.record({ prime: fc.nat(), image, replayed: fc.boolean() }), {
    selector: ({ prime }) => prime,
    minLength,
  });
const anyImages = someImages(
  fc.record({ signature: fc.string({ unit: 'binary' }), residues, layout: fc.constantFrom(...layouts) }),
  1,
);
const oneClass = someImages(fc.record({ signature: fc.constant('s'), residues, layout: fc.constant(layouts[2]) }), 2);
const few = { numRuns: 30 };

test.prop([anyImages, fc.nat()], few)('images come back as they went in, over several runs', async (images, cut) => {
  const [folder, count] = [newFolder(), cut % images.length];
  await visit(folder, images.slice(0, count));
  await visit(folder, images.slice(count));
  expect(await visit(folder)).toEqual({ images, warnings: [] });
  expect((await visit(folder, [], 'another problem')).images).toEqual([]);
});

test.prop([oneClass, fc.nat()], few)(
  'a torn file keeps its whole records, and can be added to',
  async (images, cut) => {
    const folder = newFolder();
    await visit(folder, images);
    const [file] = filesOf(folder, '.images');
    writeFileSync(file, readFileSync(file).subarray(0, -1 - (cut % 100)));
    expect(await visit(folder, images.slice(-1))).toEqual({
      images: images.slice(0, -1),
      warnings: [expect.stringMatching(/torn/)],
    });
    expect(await visit(folder)).toEqual({ images, warnings: [] });
  },
);

test.prop([oneClass, fc.nat(), fc.nat(7)], { numRuns: 60 })(
  'a flipped bit costs at most one image, with a warning',
  async (images, place, bit) => {
    const folder = newFolder();
    await visit(folder, images);
    const [file] = filesOf(folder, '.images');
    const bytes = readFileSync(file);
    bytes[place % bytes.length] ^= 1 << bit;
    writeFileSync(file, bytes);
    const found = await visit(folder);
    expect(found.warnings).toEqual([expect.stringMatching(/corrupt/)]);
    expect(images).toEqual(expect.arrayContaining(found.images));
    expect(found.images.length).toBeGreaterThanOrEqual(images.length - 1);
  },
);

test('records larger than a block are found after damage, and are void in the file of another problem', async () => {
  const folder = newFolder();
  const images = [2, 3, 5].map((prime) => ({
    prime,
    image: { signature: '', residues: new Uint32Array(400_000).fill(1) },
  }));
  await visit(folder, images);
  const [file] = filesOf(folder, '.images');
  writeFileSync(file, readFileSync(file).fill(0, 0, 4096));
  expect((await visit(folder)).images.map(({ prime }) => prime)).toEqual([3, 5]);
  await visit(folder, [], 'q');
  writeFileSync(
    filesOf(folder, '.images').find((other) => other !== file),
    readFileSync(file),
  );
  expect(await visit(folder, [], 'q')).toEqual({ images: [], warnings: [expect.stringMatching(/corrupt/)] });
});

const two = [2, 3].map((prime) => ({ prime, image: { signature: '', residues: Uint32Array.of(1) }, replayed: false }));

test('a torn end is cut off also where, as on Windows, a handle that appends cannot truncate', async () => {
  const folder = newFolder();
  await visit(folder, two);
  const [file] = filesOf(folder, '.images');
  writeFileSync(file, readFileSync(file).subarray(0, -1));
  intercept(fs.promises, 'open', (open) => async (path, flags) => {
    const handle = await open(path, flags);
    if (flags.startsWith('a')) handle.truncate = () => Promise.reject(systemError('EPERM'));
    return handle;
  });
  await visit(folder, two.slice(1));
  expect(await visit(folder)).toEqual({ images: two, warnings: [] });
});

test('the names of new folders and files are flushed, and the manifest before its rename', async () => {
  const top = newFolder();
  const folder = join(top, 'a', 'b');
  const events = recordFlushes();
  await visit(folder, two);
  expect(events).toEqual([join(top, 'a'), top, join(folder, 'checkpoint.json.tmp'), 'rename', folder, folder]);
});

test('a file system that cannot flush holds a checkpoint all the same', async () => {
  const folder = newFolder();
  refuse(fs, 'fsyncSync', 'EINVAL');
  intercept(
    fs.promises,
    'open',
    (open) => async (path, flags) =>
      Object.assign(await open(path, flags), { datasync: () => Promise.reject(systemError('EINVAL')) }),
  );
  expect((await visit(folder, two)).warnings).toEqual([]);
  expect((await visit(folder)).images).toEqual(two);
});

async function refusalOf(folder, input = 'input') {
  const before = snapshot(folder);
  const error = await openCheckpoint(folder)
    .then((checkpoint) => checkpoint.claim(input))
    .catch((error) => error);
  expect(snapshot(folder)).toEqual(before);
  return error.code;
}

test('a checkpoint of another input, of a later version or with a damaged manifest is refused untouched', async () => {
  const folder = newFolder();
  await visit(folder);
  expect(await refusalOf(folder, 'other')).toBe('other-input');
  const [file] = filesOf(folder, '.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  expect((await openCheckpoint(folder)).seed).toBe(manifest.seed);
  writeFileSync(file, JSON.stringify({ ...manifest, version: 2 }));
  expect(await refusalOf(folder)).toBe('version');
  writeFileSync(file, JSON.stringify({ ...manifest, seed: 'x' }));
  expect(await refusalOf(folder)).toBe('damaged');
  await expect(openCheckpoint(file)).rejects.toThrow(/not a folder/);
});

test('a lock holds while its run lives, here or on another machine, and no longer', async () => {
  const folder = newFolder();
  const first = await openCheckpoint(folder);
  first.claim('input');
  expect(await refusalOf(folder)).toBe('in-use');
  const [file] = filesOf(folder, '.lock');
  const holder = JSON.parse(readFileSync(file, 'utf8'));
  await first.close();
  writeFileSync(file, JSON.stringify({ ...holder, space: 'elsewhere' }));
  const tomorrow = new Date(Date.now() + 86_400_000);
  utimesSync(file, tomorrow, tomorrow);
  expect(await refusalOf(folder)).toBe('in-use');
  utimesSync(file, 0, 0);
  await visit(folder);
  const dead = [
    { pid: spawnSync(process.execPath, ['--version']).pid },
    ...(holder.start ? [{ start: 'earlier' }] : []),
  ];
  for (const change of dead) {
    writeFileSync(file, JSON.stringify({ ...holder, ...change }));
    await visit(folder);
    expect(filesOf(folder, '.lock')).toEqual([]);
  }
});

test('a digest is the SHA-256 of the documented text', async () => {
  const hash = await crypto.subtle.digest('SHA-256', Buffer.from('{"a":[1,2],"b":[-ffn,"\\"",null,true,undefined]}'));
  const value = { b: [-255n, '"', null, true, undefined], c: undefined, a: Uint32Array.of(1, 2) };
  expect(digest(value)).toBe(Buffer.from(hash).toString('hex'));
  expect(() => digest({ f() {} })).toThrow(/plain data/);
});
