import type { WorkerReply, WorkerRequest } from '@modlift/modular';
import { Bundle } from './bundle';
import { sampleJob } from './sample-job';

const tasks = new Bundle('modlift-tasks.cjs');
const answer = tasks.run().default as (request: WorkerRequest) => WorkerReply;
const seen: Set<string> = new Set();

/** A thread is ended without notice, so the cache is written after the first task of each kind. */
function answerAndCache(request: WorkerRequest): WorkerReply {
  const reply = answer(request);
  if (!seen.has(request.task)) tasks.writeCache();
  seen.add(request.task);
  return reply;
}

export default sampleJob === 'threads' ? answerAndCache : answer;
