export { ROTA_BAXTER_RELATION, rotaBaxter } from './theory.ts';
