import { defineTheory, type Theory } from 'shirshov';

const idempotent: Theory = defineTheory({ operators: ['P'], variables: ['u'], relations: ['P(P(u)) -> P(u)'] });

export default idempotent;
