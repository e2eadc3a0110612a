export { exponentsOf } from './monomial-names';
export { hasOnlyStandardMonomials, isReduced } from './proof/reduced';
