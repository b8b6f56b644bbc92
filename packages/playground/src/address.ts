import { decodeState, encodeState, type State } from './state.ts';

// Browsers limit how often the address may change. It follows the state after a pause, and a draft covers the gap.
const PAUSE = 300;
const DRAFT = 'shirshov-draft';
/** Browsers refuse a much longer address. */
const LONGEST_FRAGMENT = 1_000_000;
const TOO_LONG = '#too-long-for-a-link';

let timer: number | undefined;
let pending: State | undefined;

/** Storage may be forbidden or full. The address then still holds all but the last moment's edits. */
function withStorage<A>(use: (storage: Storage) => A): A | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function dropDraft(): void {
  clearTimeout(timer);
  pending = undefined;
  withStorage((storage) => storage.removeItem(DRAFT));
}

function fragmentOf(state: State): string {
  const fragment = state.theory.length + state.formula.length > LONGEST_FRAGMENT ? TOO_LONG : encodeState(state);
  return fragment.length > LONGEST_FRAGMENT ? TOO_LONG : fragment;
}

/** What the address cannot hold goes into the history's own entry, if that has room. */
function record(how: 'pushState' | 'replaceState', state: State): void {
  const fragment = fragmentOf(state);
  try {
    history[how](fragment === TOO_LONG ? state : null, '', fragment);
  } catch {
    history[how](null, '', fragment);
  }
}

/** The draft stays: a slow reload may already have set out with the earlier address. */
function flush(): void {
  if (pending) record('replaceState', pending);
  pending = undefined;
}

/** A link that is followed shows what it holds, whatever was made of it earlier. */
const isFollowedLink = (): boolean =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'navigate';

export function stateInAddress(): State | undefined {
  const [address, draft] = withStorage((storage) => storage.getItem(DRAFT))?.split('\n') ?? [];
  if (address === location.hash && !isFollowedLink()) history.replaceState(history.state, '', draft);
  dropDraft();
  return location.hash === TOO_LONG ? (history.state ?? undefined) : decodeState(location.hash);
}

export function recordEdit(state: State): void {
  pending = state;
  withStorage((storage) => storage.setItem(DRAFT, `${location.hash}\n${fragmentOf(state)}`));
  clearTimeout(timer);
  timer = window.setTimeout(flush, PAUSE);
}

/** Adds an entry to the history, so that Back returns to the edits that this state replaces. */
export function recordVisit(state: State): void {
  flush();
  dropDraft();
  record('pushState', state);
}

export function onNavigation(listener: () => void): void {
  window.addEventListener('popstate', () => {
    dropDraft();
    listener();
  });
}

/** Undefined if the state is too long for one. */
export function linkTo(state: State): string | undefined {
  const fragment = fragmentOf(state);
  return fragment === TOO_LONG ? undefined : new URL(fragment, location.href).href;
}
