import { describe, expect, it, vi } from 'vitest';
import { BLANK, NO_SETTINGS, type State, settingsOf } from '../src/state.ts';
import { Store } from '../src/store.ts';

vi.mock('../src/address.ts', () => ({ recordEdit: () => {}, recordVisit: () => {} }));

const FIELDS = { values: new Map([['q', '0']]), generators: 'x', truncate: '2', commutative: true };
const FORMULA: State = { ...BLANK, ...FIELDS, formula: 'yx = qxy', operators: 'P', parameters: 'q', variables: 'u' };
const THEORY: State = { ...BLANK, ...FIELDS, theory: 'parameters q' };

describe('the settings of a problem', () => {
  it.each<[string, State, (store: Store) => void]>([
    ['a formula after a formula', FORMULA, (store) => store.writeFormula('yx = qxyy', FORMULA)],
    ['a formula after a theory', THEORY, (store) => store.writeFormula('a', THEORY)],
    ['a theory after a formula', FORMULA, (store) => store.writeTheory('generators a', true)],
    ['a theory after a theory', THEORY, (store) => store.writeTheory('', true)],
  ])('do not reach %s', (_, state, write) => {
    const store = new Store(state);
    write(store);
    expect(settingsOf(store.state)).toEqual(NO_SETTINGS);
  });

  it('can be applied again, after any number of keys', () => {
    const store = new Store(FORMULA);
    for (const formula of ['a', 'ab']) store.writeFormula(formula, FORMULA);
    store.applyAgain();
    expect([store.state, store.setAside]).toEqual([{ ...FORMULA, formula: 'ab' }, undefined]);
  });

  it('stay while a theory is edited, and for a formula that they were typed ahead of', () => {
    const store = new Store(THEORY);
    store.writeTheory('parameters q, r', false);
    expect(store.state).toMatchObject(FIELDS);
    const empty = { ...BLANK, ...FIELDS };
    store.open(empty);
    for (const formula of ['a', 'ab']) store.writeFormula(formula, empty);
    expect(store.state).toMatchObject(FIELDS);
  });
});

describe('a theory that a stray key replaced', () => {
  it.each<[string, (store: Store) => void]>([
    ['deleting the key', (store) => store.writeFormula('', THEORY)],
    ['undoing in the editor', (store) => store.writeTheory(THEORY.theory, true)],
    ['the button', (store) => store.bringBack()],
  ])('returns with its settings by %s', (_, undo) => {
    const store = new Store(THEORY);
    store.writeFormula('a', THEORY);
    undo(store);
    expect([store.state, store.replaced]).toEqual([THEORY, undefined]);
  });
});

it('offers back what was typed, through any number of examples', () => {
  const store = new Store(FORMULA);
  store.visit(THEORY);
  expect(store.replaced).toBeUndefined();
  store.writeTheory('parameters q, r', false);
  for (const formula of ['a = b', 'c = d']) store.visit({ ...BLANK, formula });
  expect(store.replaced?.theory).toBe('parameters q, r');
});

it.each<[string, (store: Store) => void]>([
  ['an example', (store) => store.visitTheory(FORMULA)],
  ['a formula', (store) => store.writeFormula('a', THEORY)],
])('keeps the input of the calculus when %s replaces the theory', (_, replace) => {
  const calculus = { equation: "u' = f", conditions: 'u(0) = 0', plot: 'k=2', integrand: "x'", commuting: true };
  const store = new Store({ ...THEORY, ...calculus, expression: 'x' });
  replace(store);
  expect(store.state).toMatchObject({ ...calculus, theory: '', expression: '' });
});
