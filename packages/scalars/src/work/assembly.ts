/** Instructions of WebAssembly in its binary format. The operands of an instruction come before it. */
export type Code = readonly number[];

function unsigned(n: number): Code {
  return n < 0x80 ? [n] : [(n & 0x7f) | 0x80, ...unsigned(n >>> 7)];
}

function signed(n: number): Code {
  return n >= -0x40 && n < 0x40 ? [n & 0x7f] : [(n & 0x7f) | 0x80, ...signed(n >> 7)];
}

const sized = (bytes: Code): Code => [...unsigned(bytes.length), ...bytes];
const list = (items: readonly Code[]): Code => [...unsigned(items.length), ...items.flat()];
const named = (name: string): Code => sized([...name].map((letter) => letter.charCodeAt(0)));
const binary =
  (...opcode: Code) =>
  (a: Code, b: Code): Code => [...a, ...b, ...opcode];
const loading =
  (...opcode: Code) =>
  (address: Code, offset = 0): Code => [...address, ...opcode, 0, ...unsigned(offset)];

/** Integers of 32 bits. */
export const i32 = {
  type: 0x7f,
  of: (n: number): Code => [0x41, ...signed(n)],
  load: loading(0x28),
  less: binary(0x48),
  add: binary(0x6a),
  sub: binary(0x6b),
  min: (a: Code, b: Code): Code => [...a, ...b, ...i32.less(a, b), 0x1b],
  max: (a: Code, b: Code): Code => [...b, ...a, ...i32.less(a, b), 0x1b],
};

/** Pairs of doubles. */
export const f64x2 = {
  type: 0x7b,
  load: loading(0xfd, 0x00),
  loadTwice: loading(0xfd, 0x0a),
  store: (address: Code, offset: number, value: Code): Code => [
    ...address,
    ...value,
    0xfd,
    0x0b,
    0,
    ...unsigned(offset),
  ],
  add: binary(0xfd, 0xf0, 0x01),
  sub: binary(0xfd, 0xf1, 0x01),
  mul: binary(0xfd, 0xf2, 0x01),
  nearest: (a: Code): Code => [...a, 0xfd, 0x94, 0x01],
};

export const set = (variable: Code, value: Code): Code => [...value, 0x21, ...variable.slice(1)];
export const increase = (variable: Code, n: number): Code => set(variable, i32.add(variable, i32.of(n)));
export const doWhile = (body: readonly Code[], condition: Code): Code => [
  0x03,
  0x40,
  ...body.flat(),
  ...condition,
  0x0d,
  0,
  0x0b,
];

export interface Routine {
  readonly run: (...integers: number[]) => void;
  readonly memory: { readonly buffer: ArrayBuffer };
}

interface Engine {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object) => { readonly exports: Routine };
}

const PAGE_BYTES = 2 ** 16;

/**
 * Compiles a procedure on integers, with a memory of its own. `write` gets the parameters, and a source of variables.
 * The memory is fixed: to grow it would detach its buffer, after which V8 checks every access to any typed array.
 * Nothing if the host lacks or forbids WebAssembly with vectors.
 */
export function assemble(
  arity: number,
  memoryBytes: number,
  write: (parameters: readonly Code[], variable: (type: number) => Code) => Code,
): Routine | undefined {
  const parameters = Array.from({ length: arity }, (_, i) => [0x20, ...unsigned(i)]);
  const variables: Code[] = [];
  const body = write(parameters, (type) => [0x20, ...unsigned(arity + variables.push([1, type]) - 1)]);
  const section = (id: number, ...items: Code[]): Code => [id, ...sized(list(items))];
  const bytes = [
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, [0x60, ...list(parameters.map(() => [i32.type])), 0]),
    ...section(3, [0]),
    ...section(5, [0, ...unsigned(Math.ceil(memoryBytes / PAGE_BYTES))]),
    ...section(7, [...named('run'), 0, 0], [...named('memory'), 2, 0]),
    ...section(10, sized([...list(variables), ...body, 0x0b])),
  ];
  try {
    const { Module, Instance } = (globalThis as unknown as { WebAssembly: Engine }).WebAssembly;
    return new Instance(new Module(Uint8Array.from(bytes))).exports;
  } catch {
    return undefined;
  }
}
