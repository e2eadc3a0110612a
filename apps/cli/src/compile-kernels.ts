// The process that writes the cache of the kernels' machine code.
import { binaries } from './kernel-binaries';
import { writeKernels } from './kernel-cache';

writeKernels(binaries);
