import type { Failure, Question } from '../protocol';
import { copy } from './clipboard';
import { byId, html } from './dom';
import { clearFailure, showFailure } from './editor';
import { Engine } from './engine';
import { examples } from './examples';
import { showFigure } from './figure';
import { fillForm, form, readForm } from './form';
import { fromFragment, toFragment } from './link';
import { ProgressView } from './progress';
import { showIncomplete, showResult } from './result';
import { awaitAnswer, revealAnswer } from './reveal';

const [status, result, figure] = ['status', 'result', 'figure'].map((id) => byId(id));
const cancelButton = byId<HTMLButtonElement>('cancel');
const picker = byId<HTMLSelectElement>('examples');

/** An engine that is started ahead of its question, so that nobody waits for its script. */
let spare: Engine | undefined;
let engine: Engine | undefined;
/** Only during a run. */
let progress: ProgressView | undefined;

function endRun(outcome: string): void {
  if (!progress) return;
  status.textContent = `${outcome} ${progress.seconds.toFixed(2)} s.`;
  if (result.hidden && progress.found.length > 0) showIncomplete(result, progress.found);
  progress.close();
  progress = undefined;
  if (document.activeElement === cancelButton) byId('compute').focus();
  cancelButton.disabled = true;
  spare ??= new Engine();
}

function cancel(): void {
  if (progress) engine?.stop();
  endRun('Cancelled after');
}

async function compute(question: Question): Promise<void> {
  engine?.stop();
  progress?.close();
  const [own, view] = [spare ?? new Engine(), new ProgressView(byId('progress'))];
  [engine, spare, progress] = [own, undefined, view];
  own.onProgress = (event) => view.report.update(event);
  own.onActivity = (activity) => {
    view.report.activity = activity;
  };
  own.onFound = (found) => view.found.push(found);
  clearFailure();
  for (const section of [result, figure]) {
    section.hidden = true;
    section.replaceChildren();
  }
  status.textContent = 'Computing…';
  cancelButton.disabled = false;
  try {
    showResult(result, await own.call('compute', question), own, (changes) => rerun({ ...question, ...changes }));
    endRun('Done in');
    revealAnswer();
    const drawn = await own.call('figure');
    if (drawn) showFigure(figure, drawn, own);
  } catch (failure) {
    endRun('Stopped by an error after');
    showFailure(failure as Failure, question);
  }
}

/** Makes the address carry the form's content, if it can. */
function updateAddress(): boolean {
  const fragment = toFragment(readForm());
  history.replaceState(null, '', fragment ?? location.pathname + location.search);
  return fragment !== undefined;
}

function open(question: Question, isAwaited: boolean): void {
  fillForm(question);
  awaitAnswer(isAwaited);
  void compute(readForm());
}

/** Makes a new entry in the history, so that Back brings back what was typed. */
function replaceQuestion(question: Question, isAwaited: boolean): void {
  updateAddress();
  history.pushState(null, '');
  open(question, isAwaited);
  updateAddress();
}

function rerun(question: Question): void {
  replaceQuestion(question, true);
  status.scrollIntoView({ block: 'nearest' });
}

const titles = new Map(Object.values(examples).flatMap((group) => Object.entries(group)));

function openAddress(): void {
  try {
    const linked = fromFragment(location.hash);
    open(linked ?? [...titles.values()][0], linked !== undefined);
    picker.selectedIndex = linked ? 0 : 1;
  } catch (failure) {
    showFailure(failure as Failure);
  }
}

picker.append(
  html('option', { value: '', disabled: '', selected: '' }, 'Examples'),
  ...Object.entries(examples).map(([label, group]) =>
    html('optgroup', { label }, ...Object.keys(group).map((title) => html('option', {}, title))),
  ),
);
/** The arrow keys pick each example on their way, and the list must not scroll away under them. */
let isPickedByKey = false;
for (const type of ['keydown', 'pointerdown']) {
  picker.addEventListener(type, () => {
    isPickedByKey = type === 'keydown';
  });
}
picker.addEventListener('change', () => replaceQuestion(titles.get(picker.value) ?? {}, !isPickedByKey));
form.addEventListener('input', ({ target }) => {
  if (target !== picker) picker.selectedIndex = 0;
});
form.addEventListener('submit', (event) => {
  event.preventDefault();
  updateAddress();
  awaitAnswer(true);
  void compute(readForm());
  status.scrollIntoView({ block: 'nearest' });
});
cancelButton.addEventListener('click', cancel);
byId('share').addEventListener('click', async () => {
  if (!updateAddress()) return showFailure({ message: 'this input is too long for a link' });
  const link = Promise.resolve(new Blob([location.href], { type: 'text/plain' }));
  if (!(await copy(link, byId('share')))) status.textContent = 'The link is in the address bar.';
});
addEventListener('keydown', (event) => {
  if (event.key === 'Escape') cancel();
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  form.requestSubmit();
});
addEventListener('hashchange', openAddress);
openAddress();
