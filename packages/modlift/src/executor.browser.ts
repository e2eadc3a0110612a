import { createInlineExecutor, type Executor } from '@modlift/modular';

/** Takes the place of `./executor` in the build for browsers. */
export function openExecutor(): Executor {
  return createInlineExecutor();
}
