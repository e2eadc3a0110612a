export { checkSize } from './read/size';
