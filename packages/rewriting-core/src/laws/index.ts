export { checkDomainLaws, type DomainLaw } from './domains.ts';
export { checkFamilyLaws, type FamilyLaw } from './families.ts';
export { checkMethodLaws, type MethodLaw } from './methods.ts';
export { checkOrderLaws, type OrderLaw } from './orders.ts';
export { checkProductLaws, type ProductLaw, type ProductLawOptions } from './products.ts';
export type { Counterexample, LawOptions, LawReport } from './report.ts';
export { checkRuleLaws, type RuleLaw } from './rules.ts';
