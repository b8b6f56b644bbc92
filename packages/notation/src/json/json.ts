import { InputError, quote, type Source, type Span } from '@shirshov/scalars';
import { matchAt } from '../spelling/spelling.ts';
import { requireReadable } from '../spelling/unreadable.ts';

/** A JSON value with its place, which `JSON.parse` does not keep. */
export interface JsonNode extends Span {
  /** Objects have no prototype, so that `__proto__` is an ordinary key. */
  readonly value: unknown;
  /** The entries of an object, or of an array under their indices. */
  readonly children: ReadonlyMap<string, JsonNode>;
  /** For an entry of an object, its key. */
  readonly key?: JsonNode;
}

const DEEPEST = 100;
const NO_CHILDREN: ReadonlyMap<string, JsonNode> = new Map();
const SPACE = /[ \t\n\r\ufeff]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;

export function readJson(source: Source): JsonNode {
  const { text } = source;
  requireReadable(text.length);
  let at = 0;
  const fail = (cause: string): InputError =>
    new InputError(`not valid JSON: ${cause}`, { source, start: at, end: at });
  const peek = (): string | undefined => {
    at += matchAt(SPACE, text, at)?.[0].length ?? 0;
    return text[at];
  };
  const accept = (character: string): boolean => peek() === character && ++at > 0;
  const expected = (what: string): InputError =>
    fail(`expected ${what}, but ${at < text.length ? `found ${quote(text[at])}` : 'the text ends here'}`);
  const leaf = (start: number): JsonNode => ({
    source,
    start,
    end: at,
    value: JSON.parse(text.slice(start, at)),
    children: NO_CHILDREN,
  });

  const string = (): JsonNode => {
    const start = at++;
    while (text[at] !== '"') {
      if (!(text.charCodeAt(at) >= 32))
        throw fail('a string must end on its line, and hold no tab or control character');
      const length = text[at] === '\\' ? matchAt(ESCAPE, text, at)?.[0].length : 1;
      if (length === undefined) throw fail('a backslash in a string is written twice');
      at += length;
    }
    at++;
    return leaf(start);
  };

  const container = (closer: ']' | '}', depth: number): JsonNode => {
    if (depth > DEEPEST) throw new InputError('the JSON is nested too deeply', { source, start: at, end: at });
    const start = at++;
    const children = new Map<string, JsonNode>();
    if (!accept(closer)) {
      do {
        if (closer === ']') {
          children.set(String(children.size), node(depth + 1));
          continue;
        }
        if (peek() !== '"') throw expected('a key in double quotes');
        const key = string();
        const name = String(key.value);
        if (children.has(name)) throw new InputError(`the key ${quote(name)} is given twice`, key);
        if (!accept(':')) throw expected('":"');
        children.set(name, { ...node(depth + 1), key });
      } while (accept(','));
      if (!accept(closer)) throw expected(`"," or "${closer}"`);
    }
    const value: Record<string, unknown> = closer === ']' ? [] : Object.create(null);
    for (const [name, child] of children) value[name] = child.value;
    return { source, start, end: at, value, children };
  };

  const node = (depth: number): JsonNode => {
    const first = peek();
    if (first === '"') return string();
    if (first === '[' || first === '{') return container(first === '[' ? ']' : '}', depth);
    const literal = matchAt(LITERAL, text, at)?.[0];
    if (literal === undefined) throw expected('a value');
    at += literal.length;
    return leaf(at - literal.length);
  };

  const root = node(0);
  if (peek() !== undefined) throw expected('the end of the text');
  return root;
}
