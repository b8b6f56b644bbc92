import { decodeState, encodeState, type State } from './state.ts';

// Browsers limit how often the address may change. It follows the state after a pause, and a draft covers the gap.
const PAUSE = 300;
const DRAFT = 'shirshov-draft';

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

function flush(): void {
  if (pending) history.replaceState(null, '', encodeState(pending));
  dropDraft();
}

export function stateInAddress(): State | undefined {
  const [address, draft] = withStorage((storage) => storage.getItem(DRAFT))?.split('\n') ?? [];
  if (address === location.hash) history.replaceState(null, '', draft);
  dropDraft();
  return decodeState(location.hash);
}

export function recordEdit(state: State): void {
  pending = state;
  withStorage((storage) => storage.setItem(DRAFT, `${location.hash}\n${encodeState(state)}`));
  clearTimeout(timer);
  timer = window.setTimeout(flush, PAUSE);
}

/** Adds an entry to the history, so that Back returns to the edits that this state replaces. */
export function recordVisit(state: State): void {
  flush();
  history.pushState(null, '', encodeState(state));
}

export function onNavigation(listener: () => void): void {
  window.addEventListener('popstate', () => {
    dropDraft();
    listener();
  });
}

export const linkTo = (state: State): string => new URL(encodeState(state), location.href).href;
