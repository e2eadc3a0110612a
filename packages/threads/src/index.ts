export { serve } from '@modlift/modular';
export { createThreadExecutor, type ThreadOptions } from './thread-executor';
export { type Checkpoint, type CheckpointOptions, openCheckpoint } from './checkpoint/checkpoint';
export { CheckpointError } from './checkpoint/error';
