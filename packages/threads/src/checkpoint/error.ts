/** A checkpoint cannot be used, or cannot be written any more. */
export class CheckpointError extends Error {
  override readonly name: string = 'CheckpointError';

  constructor(
    readonly code: 'other-input' | 'in-use' | 'version' | 'damaged' | 'disk-full' | 'file',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const lacks: Record<string, string | undefined> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file has reached the largest size allowed',
};

/** Explains an error of the file system, and leaves any other as it is. */
export function explained(folder: string, cause: unknown): unknown {
  const { code = '', syscall, message } = cause as NodeJS.ErrnoException;
  if (syscall === undefined) return cause;
  if (lacks[code]) {
    const advice = 'The primes stored so far are kept: make room, and run the same command again';
    return new CheckpointError('disk-full', `cannot write the checkpoint ${folder}: ${lacks[code]}. ${advice}`, {
      cause,
    });
  }
  const reason = code === 'ENOTDIR' || code === 'EEXIST' ? 'it is not a folder' : message;
  return new CheckpointError('file', `cannot use ${folder} as a checkpoint: ${reason}`, { cause });
}
