export { createInlineExecutor, type Executor, type Task } from './executor';
export type { Image, Layout, Rejection } from './image';
export type { RationalVector } from './lifting/rational-vector';
export type { Candidate, ModularAlgorithm, ModularProblem, PrimeContext } from './problem';
export { type Reconstruction, reconstruct } from './reconstruct';
export { type DroppedPrime, type Progress, Run, type RunOptions, type Statistics } from './run';
export type { ImageLog, ImageStore, StoredImage } from './store';
export { tasksOf } from './tasks';
export type { WorkerPool, WorkerReply, WorkerRequest } from './workers/protocol';
export { serve } from './workers/serve';
export {
  createWorkerExecutor,
  type WorkerExecutor,
  type WorkerExecutorOptions,
} from './workers/worker-executor';
