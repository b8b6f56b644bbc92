import type { ArgumentData, Certificate, RowData } from '@shirshov/kernel';
import { isLeft } from 'fp-ts/lib/Either.js';
import * as t from 'io-ts';
import { asLimit, InputError, quote, type Source, type Span } from '../base/errors.ts';
import { readJson } from '../syntax/json.ts';

/** Finding the place of a fault takes far more memory than reading does. */
const LONGEST_TO_LOCATE = 8 * 2 ** 20;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function checked<A>(name: string, is: (value: unknown) => value is A, validate?: t.Validate<unknown, A>): t.Type<A> {
  return new t.Type<A>(name, is, validate ?? ((u, c) => (is(u) ? t.success(u) : t.failure(u, c))), t.identity);
}

/** What `verify` prints must not be able to pose as another line of its output. */
const line = checked('a line of text', (u): u is string => typeof u === 'string' && !/[\p{Cc}\p{Zl}\p{Zp}]/u.test(u));
const list = <A>(item: t.Type<A>): t.Type<readonly A[]> => t.readonlyArray(item, 'a list');
const lines = list(line);
const table = checked('an object of strings', (u): u is Record<string, string> => {
  return isRecord(u) && Object.entries(u).every((entry) => entry.every(line.is));
});
const oneOf = <const A extends string>(...choices: readonly A[]): t.Type<A> =>
  checked(choices.map(quote).join(' or '), (u): u is A => choices.some((choice) => choice === u));

/** An object with no other fields, since a reader would take them for verified. It decodes to itself. */
function fields<R extends t.Props, O extends t.Props>(
  required: R,
  optional: O,
): t.Type<t.TypeOf<t.TypeC<R>> & t.TypeOf<t.PartialC<O>>> {
  const [must, may] = [t.type(required), t.partial(optional)];
  type Both = t.TypeOf<typeof must> & t.TypeOf<typeof may>;
  const validate: t.Validate<unknown, Both> = (u, context) => {
    if (!isRecord(u)) return t.failure(u, context);
    const stray = Object.keys(u).find((key) => !Object.hasOwn(required, key) && !Object.hasOwn(optional, key));
    if (stray !== undefined) return t.failure(u, t.appendContext(context, stray, t.unknown), 'there is no such field');
    return (
      ([must.validate(u, context), may.validate(u, context)].find((r) => isLeft<t.Errors>(r)) as t.Validation<Both>) ??
      t.success(u as Both)
    );
  };
  return checked('an object', (u): u is Both => !isLeft(validate(u, [])), validate);
}

/** A union that reports the faults of the one alternative that the value is meant to be. */
function chosen<A>(name: string, choose: (value: Record<string, unknown>) => t.Type<A> | undefined): t.Type<A> {
  const validate: t.Validate<unknown, A> = (u, context) =>
    (isRecord(u) ? choose(u) : undefined)?.validate(u, context) ?? t.failure(u, context);
  return checked(name, (u): u is A => !isLeft(validate(u, [])), validate);
}

function byKind<C extends Record<string, t.Mixed>>(codecs: C): t.Type<t.TypeOf<C[keyof C]>> {
  const name = `an object whose "kind" is ${Object.keys(codecs).map(quote).join(' or ')}`;
  return chosen(name, ({ kind }) =>
    typeof kind === 'string' && Object.hasOwn(codecs, kind) ? codecs[kind] : undefined,
  );
}

const end = oneOf('left', 'right');
const FIRST_CRITERIA = {
  weight: fields(
    {
      kind: oneOf('weight'),
      letters: list(fields({ name: line, weight: t.number }, {})),
      operators: list(fields({ name: line, scale: t.number, shift: t.number }, {})),
    },
    {},
  ),
  count: fields({ kind: oneOf('count'), symbol: line }, {}),
  deglex: fields({ kind: oneOf('deglex'), rank: lines }, {}),
};
const PATH_CRITERIA = {
  count: FIRST_CRITERIA.count,
  deglex: FIRST_CRITERIA.deglex,
  'deglex-right': fields({ kind: oneOf('deglex-right'), rank: lines }, {}),
  size: fields({ kind: oneOf('size') }, {}),
  counts: fields({ kind: oneOf('counts'), symbols: lines }, {}),
  recursive: fields({ kind: oneOf('recursive'), from: end, rank: lines }, {}),
};
const paths = fields({ kind: oneOf('paths'), from: end, by: byKind(PATH_CRITERIA) }, {});

const split = byKind({
  zero: fields({ kind: oneOf('zero'), exponent: line }, {}),
  compare: fields({ kind: oneOf('compare'), exponent: line, other: line }, {}),
  residue: fields({ kind: oneOf('residue'), exponent: line, modulus: t.number }, {}),
  powers: fields({ kind: oneOf('powers'), exponent: line, variable: line }, {}),
});
const placed = { context: line, relation: line };
const steps = list(fields({ coefficient: line, ...placed }, { values: table }));
const argument: t.Type<ArgumentData> = t.recursion('an object', () =>
  fields({ steps }, { split, cases: list(argument) }),
);

const rowNumber = checked('the number of a row', (u): u is number => Number.isSafeInteger(u) && Number(u) >= 0);
const ROWS = {
  word: fields({ word: line, lead: line }, {}),
  relation: fields({ relation: line, lead: line }, {}),
  row: fields({ row: rowNumber, lead: line }, {}),
};
const row = chosen<RowData>(
  'an object with a "word", a "relation" or a "row"',
  (u): t.Mixed | undefined => Object.entries(ROWS).find(([key]) => key in u)?.[1],
);
const round = fields({ rows: list(row), retires: list(rowNumber), adopts: list(rowNumber) }, {});
const trace = fields({ rounds: list(round) }, {});

function shapeOf(format: Certificate['format']): t.Decoder<unknown, Certificate> {
  /** Fields and kinds that format 1 does not have. */
  const since2 = <P extends t.Props>(props: P): P => (format >= 2 ? props : ({} as P));
  const relation = fields(
    { name: line, left: line, sign: oneOf('->', '='), right: line },
    {
      nonEmpty: lines,
      generatorsOnly: lines,
      ...since2({ exponents: list(fields({ name: line, least: t.number }, {})) }),
    },
  );
  const depth = fields(
    { kind: oneOf('depth'), from: end, greater: oneOf('shallower', 'deeper') },
    since2({ symbols: lines }),
  );
  const criterion = byKind({ ...FIRST_CRITERIA, depth, ...since2({ ...PATH_CRITERIA, paths }) });
  const code = { name: line, description: line };
  const orders = { data: fields({ criteria: list(criterion) }, {}), code: fields(code, { from: line }) };
  const order = chosen<t.TypeOf<(typeof orders)[keyof typeof orders]>>(
    'an order',
    (u): t.Mixed => orders['criteria' in u ? 'data' : 'code'],
  );
  const layer = { order, families: list(fields({ ...code, members: list(relation) }, { from: line })) };

  return fields(
    {
      format: t.literal(format),
      claim: byKind({
        proved: fields({ kind: oneOf('proved') }, {}),
        refuted: fields({ kind: oneOf('refuted') }, {}),
        reduce: fields({ kind: oneOf('reduce'), expression: line, result: line }, {}),
        equal: fields({ kind: oneOf('equal'), left: line, right: line }, {}),
        complete: fields({ kind: oneOf('complete'), relations: lines }, {}),
      }),
      theory: fields(
        {
          field: line,
          parameters: lines,
          operators: lines,
          generators: lines,
          variables: lines,
          unital: t.boolean,
          relations: list(relation),
        },
        {
          ...layer,
          name: line,
          set: table,
          dividedBy: lines,
          ...since2({
            roots: list(fields({ name: line, polynomial: line }, {})),
            product: oneOf('commutative', 'nonassociative', 'none'),
            arities: list(fields({ name: line, arity: t.number }, {})),
            indexed: lines,
            exponents: lines,
            indices: fields({ generators: lines, variables: lines }, {}),
          }),
          bases: list(fields({ relations: list(relation) }, layer)),
        },
      ),
      assumes: lines,
      compositions: list(
        fields(
          { steps },
          {
            word: line,
            first: fields(placed, { values: table }),
            second: fields(placed, { values: table }),
            derives: relation,
            remainder: line,
            ...since2({ split, cases: list(argument) }),
          },
        ),
      ),
    },
    since2({ trace }),
  );
}

/** The first format that can state the claim about the theory. */
export const formatFor = ({ claim, theory }: Pick<Certificate, 'claim' | 'theory'>): Certificate['format'] =>
  isLeft(shapeOf(1).decode({ format: 1, claim, theory, assumes: [], compositions: [] })) ? 2 : 1;

/** The place of the value that the keys lead to, or of the nearest one that exists. */
function placeOf(source: Source | undefined, keys: readonly string[]): Span | undefined {
  if (source === undefined || source.text.length > LONGEST_TO_LOCATE) return undefined;
  let node = readJson(source);
  for (const key of keys) node = node.children.get(key) ?? node;
  return node;
}

/** Checks the shape of JSON data, and nothing else. Bad input throws an `InputError`. */
export function decodeCertificate(data: unknown, source?: Source): Certificate {
  const format = isRecord(data) ? data.format : undefined;
  if (typeof format !== 'number')
    throw new InputError('this is not a certificate: it has no number "format"', placeOf(source, ['format']));
  if (format !== 1 && format !== 2)
    throw new InputError(
      `unknown certificate format ${format}; this version reads 1 and 2`,
      placeOf(source, ['format']),
    );
  const result = shapeOf(format).decode(data);
  if (!isLeft(result)) return result.right;
  const [{ context, message, value }] = result.left;
  const keys = context.slice(1).map(({ key }) => key);
  const cause = message ?? `${value === undefined ? 'it is missing; ' : ''}expected ${context.at(-1)?.type.name}`;
  throw new InputError(`malformed certificate at ${quote(keys.join('.'))}: ${cause}`, placeOf(source, keys));
}

/** Reads the text of a certificate. Errors cite it as `name`. */
export function parseCertificate(text: string, name = 'certificate'): Certificate {
  const source = { name, text };
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw asLimit(error);
    throw new InputError(`${name} is not valid JSON`, placeOf(source, []));
  }
  return decodeCertificate(data, source);
}
