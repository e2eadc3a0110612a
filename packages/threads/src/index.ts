export { serve } from '@modlift/modular';
export { type Checkpoint, type CheckpointOptions, openCheckpoint } from './checkpoint/checkpoint';
export { CheckpointError } from './checkpoint/error';
/** @internal */
export { flushFile, flushFolder } from './checkpoint/flush';
/** @internal */
export { addressSpaceLimit, defaultThreadCount } from './thread-count';
export { createThreadExecutor, type ThreadOptions } from './thread-executor';
