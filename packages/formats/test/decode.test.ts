import { expect, test } from 'vitest';
import { readSystem } from '../src';
import { polynomialsOf, refusalOf } from './helpers';

const text = '# Gröbner\r\nx² – 2·y\r\nx×y\r\n';
const utf16 = (string) => Buffer.from(string, 'utf16le');
const utf32 = (string) => Buffer.from(Uint32Array.from(string, (character) => character.codePointAt(0)).buffer);
const bytes = (string) => Buffer.from(string, 'latin1');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16(`\ufeff${text}`)],
  ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without a mark', utf16(text)],
  ['UTF-16BE without a mark', utf16(text).swap16()],
  ['UTF-32LE', utf32(`\ufeff${text}`)],
  ['UTF-32BE', utf32(`\ufeff${text}`).swap32()],
  ['Windows-1252', bytes(text.replace('–', '\x96'))],
  ['a string with a mark', `\ufeff${text}`],
])('reads %s', async (_, input) => {
  expect(await polynomialsOf(input)).toBe('x^2-2*y, x*y');
});

test('a letter of an unknown code page is refused until the page is named', async () => {
  const greek = bytes('x\n\xe1 + 1');
  expect(await refusalOf(readSystem(greek))).toMatchObject({ code: 'encoding', line: 2, column: 1 });
  expect(await polynomialsOf(greek, { encoding: 'windows-1253' })).toBe('x, α+1');
  expect(await polynomialsOf(greek, { encoding: 'windows-1252' })).toBe('x, á+1');
  expect((await refusalOf(readSystem(greek, { encoding: 'none' }))).code).toBe('encoding');
});

test.each([bytes('\x1f\x8b\x08\x00abc'), bytes('%PDF-1.4'), utf16('\ufeffx+12').subarray(0, -1)])(
  'refuses what is no whole text',
  async (input) => {
    expect((await refusalOf(readSystem(input))).code).toBe('encoding');
  },
);
