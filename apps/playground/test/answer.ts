import { Run } from '@modlift/modular';
import { onTestFinished, vi } from 'vitest';
import { draw } from '../src/engine/drawing';
import { announcePrimes } from '../src/engine/found';
import { operations } from '../src/engine/operations';
import { optionsOf } from '../src/engine/options';
import { readQuestion } from '../src/engine/reading';
import { Typesetter } from '../src/engine/typeset';

export async function answer(question) {
  const options = optionsOf(question);
  const system = await readQuestion(question, options);
  const found = [];
  const onPrime = announcePrimes(system.ring, (one) => found.push(one));
  const outcome = await operations[question.operation ?? 'basis'](system, Run.of(options), { ...options, onPrime });
  return { system, outcome, found };
}

/** The formulas of a typeset result, in the order of the page. */
export function formulasOf(outcome) {
  const rows = outcome.typeset(new Typesetter(outcome.ring)).flatMap((block) => block.rows ?? []);
  const formulas = rows.flat(2).flatMap(({ formulas, latex, lead, rest }) => formulas ?? latex ?? lead + rest);
  return formulas.map((latex) => latex.replace('\\displaystyle ', ''));
}

export async function drawingOf(input, choices = {}) {
  // A figure leaves out what takes too long, which a busy machine must not decide.
  const limit = vi.spyOn(AbortSignal, 'timeout').mockImplementation(() => new AbortController().signal);
  onTestFinished(() => limit.mockRestore());
  const { system, outcome } = await answer({ input, ...choices });
  return draw(system, outcome);
}
