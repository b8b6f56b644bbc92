export { differential, LEIBNIZ_RELATIONS, leibnizOrder } from './theory.ts';
