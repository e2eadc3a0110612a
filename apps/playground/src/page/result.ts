import type { OutputFormat } from '@modlift/formats';
import type { Failure, Found, Report } from '../protocol';
import { typesetBlocks } from './blocks';
import { explainCertainty, type Rerun } from './certainty';
import { copy } from './clipboard';
import { button, html, phrase } from './dom';
import type { Engine } from './engine';

const files: Record<OutputFormat, { readonly label: string; readonly extension: string }> = {
  text: { label: 'Text', extension: 'txt' },
  json: { label: 'JSON', extension: 'json' },
  singular: { label: 'Singular', extension: 'sing' },
  msolve: { label: 'msolve', extension: 'ms' },
  latex: { label: 'LaTeX', extension: 'tex' },
};

const SHOWN_BYTES = 20_000;
/** Handing more to the clipboard would stall the page. */
const COPIED_BYTES = 5_000_000;

const sizeOf = ({ size }: Blob): string =>
  size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;

function heading(report: Report, rerun: Rerun): HTMLElement[] {
  const { title, ring, facts, summary = [], isCutShort, warnings } = report;
  const { verdict, explanation } = explainCertainty(report, rerun);
  const finish = button('Find the families in full', () => rerun({ families: 'on' }), { class: 'finish' });
  return [
    html('h2', {}, `${title} `, html('small', { class: 'scrolls' }, ...phrase(ring))),
    ...summary.map((sentence) => html('p', { class: 'summary' }, sentence)),
    ...(isCutShort ? [finish] : []),
    html('ul', { class: 'facts' }, ...facts.map((fact) => html('li', {}, fact)), html('li', {}, verdict)),
    explanation,
    ...warnings.map((warning) => html('p', { class: 'warning' }, html('strong', {}, 'Warning: '), warning)),
  ];
}

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  html('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The primes that a decomposition found before it was stopped. Its engine is gone, so there is no file. */
export function showIncomplete(section: HTMLElement, found: readonly Found[]): void {
  const typeset = html('div', { class: 'typeset' });
  const blocks = found.flatMap(({ block }) => block ?? []);
  const facts = [html('li', { class: 'incomplete' }, 'incomplete'), html('li', {}, `${found.length} found`)];
  const notice = [
    'The run ended early. Each of these primes belongs to a component, and there may be more.',
    ...(blocks.length < found.length ? [`There is room for the first ${blocks.length}.`] : []),
    ...(found.some(({ shortened }) => shortened) ? ['This list is shortened.'] : []),
  ];
  section.replaceChildren(
    html('h2', {}, 'Components found so far'),
    html('ul', { class: 'facts' }, ...facts),
    html('p', { class: 'notice' }, notice.join(' ')),
    typeset,
  );
  section.hidden = false;
  void typesetBlocks(typeset, blocks);
}

/** A result, typeset or in one of its formats, with buttons that copy and download all of it. */
export function showResult(section: HTMLElement, report: Report, engine: Engine, rerun: Rerun): void {
  const typeset = html('div', { class: 'typeset' });
  const source = html('pre', { tabindex: 0, role: 'group', 'aria-label': 'The result as a file', hidden: '' });
  const notice = html('p', { class: 'notice', role: 'status' });
  /** The typeset result is copied and downloaded as text. */
  let chosen: OutputFormat | undefined;
  const refuse = ({ message }: Failure): void => notice.replaceChildren(`Not possible: ${message}.`);

  async function choose(format?: OutputFormat): Promise<void> {
    chosen = format;
    typeset.hidden = format !== undefined;
    source.hidden = true;
    notice.textContent = !format && report.shortened ? 'This result is shortened. The download has all of it.' : '';
    if (!format) return;
    const { file, warnings } = await engine.call('write', format);
    const beginning = await file.slice(0, SHOWN_BYTES).text();
    if (chosen !== format) return;
    source.textContent = beginning;
    source.hidden = false;
    const cut = file.size > SHOWN_BYTES ? [`This is the beginning. The download has all ${sizeOf(file)}.`] : [];
    notice.textContent = [...warnings.map((warning) => `Warning: ${warning}.`), ...cut].join(' ');
  }

  async function toCopy(): Promise<Blob> {
    const { file } = await engine.call('write', chosen ?? 'text');
    if (file.size > COPIED_BYTES) throw new Error(`${sizeOf(file)} is too much for the clipboard, so download it`);
    return file;
  }

  async function download(format: OutputFormat): Promise<void> {
    save((await engine.call('write', format)).file, `result.${files[format].extension}`);
  }

  const tabs = [undefined, ...report.formats].map((format) => {
    const radio = html('input', { type: 'radio', name: 'format', ...(!format && { checked: '' }) });
    radio.addEventListener('change', () => choose(format).catch(refuse));
    return html('label', {}, radio, format ? files[format].label : 'Typeset');
  });
  const tools = html(
    'div',
    { class: 'tools' },
    html('fieldset', { class: 'tabs' }, html('legend', { class: 'unseen' }, 'Format'), ...tabs),
    html(
      'div',
      {},
      button('Copy', (pressed) => {
        const file = toCopy();
        return Promise.all([file.catch(refuse), copy(file, pressed)]);
      }),
      button('Download', () => download(chosen ?? 'text').catch(refuse)),
    ),
  );
  section.replaceChildren(...heading(report, rerun), tools, notice, typeset, source);
  section.hidden = false;
  void choose();
  void typesetBlocks(typeset, report.blocks);
}
