export { differentialRotaBaxter } from './differential-rota-baxter.ts';
export { integroDifferential } from './repaired.ts';
export { repairedOrder } from './repaired-order.ts';
