// Tests of the shape of JSON data. They change nothing, so what is verified is what the file says.

/** The data is not a certificate. `keys` lead to the value at fault. */
export class Malformed extends Error {
  readonly keys: string[];

  constructor(cause: string, keys: string[] = []) {
    super(cause);
    this.keys = keys;
  }
}

/** Returns if the value has the shape, and throws `Malformed` if not. */
export type Shape = (value: unknown) => void;
export type Fields = Readonly<Record<string, Shape>>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function expected(name: string, value: unknown): never {
  throw new Malformed(`${value === undefined ? 'it is missing; ' : ''}expected ${name}`);
}

function under(key: string | number, shape: Shape, value: unknown): void {
  try {
    shape(value);
  } catch (error) {
    if (error instanceof Malformed) error.keys.unshift(String(key));
    throw error;
  }
}

export const satisfying =
  (name: string, test: (value: unknown) => boolean): Shape =>
  (value) => {
    if (!test(value)) expected(name, value);
  };

/** What is printed must not be able to pose as another line of the output. */
const isLine = (value: unknown): boolean => typeof value === 'string' && !/[\p{Cc}\p{Zl}\p{Zp}]/u.test(value);
const either = (choices: readonly string[]): string => choices.map((choice) => `"${choice}"`).join(' or ');

export const line = satisfying('a line of text', isLine);
export const number = satisfying('number', (value) => typeof value === 'number');
export const boolean = satisfying('boolean', (value) => typeof value === 'boolean');
export const table = satisfying(
  'an object of strings',
  (value) => isRecord(value) && Object.entries(value).flat().every(isLine),
);
export const oneOf = (...choices: readonly string[]): Shape =>
  satisfying(either(choices), (value) => choices.some((choice) => choice === value));

export const list =
  (item: Shape): Shape =>
  (value) => {
    if (!Array.isArray(value)) expected('a list', value);
    for (const [i, entry] of value.entries()) under(i, item, entry);
  };
export const lines = list(line);

/** An object with no other fields, since a reader would take them for verified. */
export function fields(required: Fields, optional: Fields = {}): Shape {
  const [must, may] = [Object.entries(required), Object.entries(optional)];
  return (value) => {
    if (!isRecord(value)) expected('an object', value);
    const stray = Object.keys(value).find((key) => !Object.hasOwn(required, key) && !Object.hasOwn(optional, key));
    if (stray !== undefined) throw new Malformed('there is no such field', [stray]);
    for (const [key, shape] of must) under(key, shape, value[key]);
    for (const [key, shape] of may) if (value[key] !== undefined) under(key, shape, value[key]);
  };
}

/** One of several kinds of object. The faults are those of the kind that the value is meant to be. */
export const chosen =
  (name: string, choose: (value: Record<string, unknown>) => Shape | undefined): Shape =>
  (value) =>
    ((isRecord(value) && choose(value)) || expected(name, value))(value);

/** For each `kind`, the other fields; or the shape of the whole object, if some of them may be absent. */
export type Kinds = Readonly<Record<string, Fields | Shape>>;

export const ofKind = (kind: Fields | Shape): Shape =>
  typeof kind === 'function' ? kind : fields({ kind: line, ...kind });

export function byKind(kinds: Kinds): Shape {
  const shapes = new Map<unknown, Shape>(Object.entries(kinds).map(([name, kind]) => [name, ofKind(kind)]));
  return chosen(`an object whose "kind" is ${either(Object.keys(kinds))}`, ({ kind }) => shapes.get(kind));
}

/** The fields that hold something, other than those that are named. */
export const others = (object: object, ...names: string[]): string[] =>
  Object.entries(object).flatMap(([name, value]) =>
    names.includes(name) || value === undefined || (Array.isArray(value) && value.length === 0) ? [] : name,
  );
