// On a narrow screen the answer lies below the form, where nobody would see it arrive.
import { byId } from './dom';

/** Whether the user waits for an answer, and has not gone back to work on the question. */
let isAwaited = false;

export function awaitAnswer(isAsked: boolean): void {
  isAwaited = isAsked;
}

/** Scrolls to an answer that is awaited and out of sight. The focus follows, unless it is in a field. */
export function revealAnswer(): void {
  if (!isAwaited) return;
  isAwaited = false;
  const [result, { activeElement }] = [byId('result'), document];
  const { top } = result.getBoundingClientRect();
  const isInView = top >= 0 && top < innerHeight / 3;
  // A button in the last result is gone, and has left the focus on the body.
  if (activeElement === document.body || (!isInView && activeElement === byId('compute'))) {
    result.focus({ preventScroll: true });
  }
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  if (!isInView) byId('output').scrollIntoView({ block: 'start', behavior: isCalm ? 'instant' : 'smooth' });
}

for (const type of ['input', 'pointerdown']) byId('question').addEventListener(type, () => awaitAnswer(false));
