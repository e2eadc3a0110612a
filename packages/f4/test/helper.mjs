import { parentPort } from 'node:worker_threads';
import { teamwork } from '../dist/internal.js';

parentPort.on('message', ({ team, dismissed }) => {
  try {
    teamwork.help(team, () => {
      if (Atomics.load(dismissed, 0)) throw new Error('dismissed');
    });
  } catch (error) {
    parentPort.postMessage(error.message);
  }
});
