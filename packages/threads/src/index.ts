export { serve } from '@modlift/modular';
export type { Checkpoint, CheckpointOptions } from './checkpoint/checkpoint';
export { CheckpointError } from './checkpoint/error';
export { openCheckpoint } from './checkpoint/open';
export { createThreadExecutor, type ThreadOptions } from './thread-executor';
