export { elimination } from './eliminate';
export { evaluate } from './lower-part';
export { minorsTask } from './minors';
export { idealQuotient, intersection } from './quotient';
export { saturation } from './saturate';
