export { serve } from '@modlift/modular';
export { type Checkpoint, type CheckpointOptions, openCheckpoint } from './checkpoint/checkpoint';
export { CheckpointError } from './checkpoint/error';
export { createThreadExecutor, type ThreadOptions } from './thread-executor';
