export { remarkOnAbsentNames } from './read/parameters';
export { checkSize } from './read/size';
export { describeField } from './write/text';
