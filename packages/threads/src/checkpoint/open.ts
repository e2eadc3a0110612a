import type { Checkpoint, CheckpointOptions } from './checkpoint';

/**
 * Reads what there is of a checkpoint. Nothing is written until it is claimed.
 * @throws CheckpointError if the folder cannot be read, or is of a later version.
 */
export async function openCheckpoint(folder: string, options: CheckpointOptions = {}): Promise<Checkpoint> {
  // Runs without a checkpoint are spared the loading of node:crypto.
  const { CheckpointFolder } = await import('./folder');
  return new CheckpointFolder(folder, options);
}
