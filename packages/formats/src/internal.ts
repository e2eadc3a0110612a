export { remarkOnAbsentNames } from './read/parameters';
export { checkSize } from './read/size';
export { expressionToLatex } from './write/expression-latex';
export { describeField } from './write/text';
