/** `worker.browser.ts` with all that it imports, as one script. The build for browsers supplies it. */
export const workerScript: string;
