import { checkData, Polynomial, verifyCertificate } from 'shirshov';
import { buildSystem, certificateOfCheck, check, elementsOf, freeAlgebra, signature } from 'shirshov/checker';

const algebra = freeAlgebra(signature({ operators: ['P'] }));
const { operator, variable } = elementsOf(algebra);
const [P, u] = [operator('P'), variable('u')];
const report = check(buildSystem(algebra, { relations: [{ left: P(P(u)), right: P(u) }] }));

if (checkData(report).verdict !== 'proved') throw new Error(`unexpected: ${report.verdict}`);
if (!verifyCertificate(certificateOfCheck(report)).valid) throw new Error('the certificate is rejected');
if (!(u instanceof Polynomial)) throw new Error('the two entries have different classes');
