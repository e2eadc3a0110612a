export { serve } from '@modlift/modular';
export { createThreadExecutor, type ThreadOptions } from './thread-executor';
