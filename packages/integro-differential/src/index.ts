export { differentialRotaBaxter } from './differential-rota-baxter.ts';
export { paperOrder } from './paper-order.ts';
export { integroDifferentialPublished } from './published.ts';
export { integroDifferential } from './repaired.ts';
export { repairedOrder } from './repaired-order.ts';
