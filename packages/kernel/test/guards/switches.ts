// Finds the guards in source files, and makes a copy of the program in which any one of them can be switched off.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build, type ESTree, normalizePath, parseSync, Visitor } from 'vite';

/** Source texts, by their paths within the folder. */
export type Sources = ReadonlyMap<string, string>;

export const sourcesIn = (folder: string): Sources =>
  new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.ts'))
      .sort()
      .map((path) => [normalizePath(path), readFileSync(join(folder, path), 'utf8')]),
  );

/** Is asked whenever a guard is about to reject, and answers whether it may. */
export type Switch = (guard: string) => boolean;

export interface Switched<Exports> {
  /** Each as file:line:column. */
  readonly guards: readonly string[];
  readonly load: (isOn: Switch) => Exports;
}

const holds = (outer: ESTree.Span, inner: ESTree.Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

const nameOf = (node: ESTree.Node): string =>
  node.type === 'Identifier' ? node.name : node.type === 'MemberExpression' ? nameOf(node.property) : '';

function outline(path: string, text: string) {
  const calls: ESTree.CallExpression[] = [];
  const choices: ESTree.ConditionalExpression[] = [];
  const catches: ESTree.Span[] = [];
  /** The functions that are declared never to return. */
  const exits: (ESTree.Span & { name: string })[] = [];
  const declare = (id: ESTree.Node | null, value: ESTree.Node | null): void => {
    if (id && value && 'returnType' in value && value.returnType?.typeAnnotation.type === 'TSNeverKeyword')
      exits.push({ name: nameOf(id), start: value.start, end: value.end });
  };
  new Visitor({
    CallExpression: (node) => calls.push(node),
    ConditionalExpression: (node) => choices.push(node),
    CatchClause: (node) => catches.push(node),
    FunctionDeclaration: (node) => declare(node.id, node),
    MethodDefinition: (node) => declare(node.key, node.value),
    PropertyDefinition: (node) => declare(node.key, node.value),
    VariableDeclarator: (node) => declare(node.id, node.init),
  }).visit(parseSync(path, text).program);
  return { path, text, calls, choices, catches, exits };
}

/**
 * A guard is a call of `reject`, or of a function that never returns and passes a reason on to it. A call that only passes
 * a reason on, in such a function or in a `catch`, is none. A guard that is off does nothing; if it is one branch of
 * `a ? b : c`, the other branch is taken.
 */
function withSwitches(sources: Sources): { guards: string[]; texts: Sources } {
  const files = [...sources].map(([path, text]) => outline(path, text));
  const rejecting = new Set(['reject']);
  for (const name of rejecting)
    for (const { exits, calls } of files)
      for (const exit of exits)
        if (calls.some((call) => nameOf(call.callee) === name && holds(exit, call))) rejecting.add(exit.name);
  const guards: string[] = [];
  const texts = files.map(({ path, text, calls, choices, catches, exits }) => {
    const insertions: [place: number, text: string][] = [];
    const wrap = ({ start, end }: ESTree.Span, before: string, after: string): unknown =>
      insertions.push([start, before], [end, after]);
    for (const call of calls) {
      if (!rejecting.has(nameOf(call.callee)) || [...catches, ...exits].some((span) => holds(span, call))) continue;
      const lines = text.slice(0, call.start).split('\n');
      const guard = `${path}:${lines.length}:${lines[lines.length - 1].length + 1}`;
      const isOn = `__isOn(${JSON.stringify(guard)})`;
      const choice = choices.find(({ consequent, alternate }) => consequent === call || alternate === call);
      if (choice) wrap(choice.test, '(', choice.consequent === call ? `) && ${isOn}` : `) || !${isOn}`);
      else wrap(call, `(${isOn} ? `, ' : undefined)');
      guards.push(guard);
    }
    insertions.sort(([m], [n]) => n - m);
    return [path, insertions.reduce((s, [i, piece]) => s.slice(0, i) + piece + s.slice(i), text)] as const;
  });
  return { guards, texts: new Map(texts) };
}

/** The guards of all the sources, and the exports of `index.ts` with a switch on each. */
export async function switched<Exports>(sources: Sources): Promise<Switched<Exports>> {
  const { guards, texts } = withSwitches(sources);
  const root = '/switched/';
  const result = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'switches',
        enforce: 'pre',
        resolveId: (id, importer = root) => new URL(id, `file://${importer}`).pathname,
        load: (id) => texts.get(id.slice(root.length)),
      },
    ],
    build: { write: false, minify: false, target: 'esnext', lib: { entry: `${root}index.ts`, formats: ['cjs'] } },
  });
  const [{ output }] = [result].flat().filter((bundle) => 'output' in bundle);
  const run = new Function('__isOn', 'exports', `${output[0].code}\nreturn exports;`);
  return { guards, load: (isOn) => run(isOn, {}) };
}

/**
 * The guards that no trial needs. A trial needs the guard that stops it if, with that one off, no other does. Then the
 * trial goes through, crashes, or runs out of work.
 */
export function unneeded<Exports>(
  { guards, load }: Switched<Exports>,
  trials: readonly ((program: Exports) => unknown)[],
): string[] {
  let off: string | undefined;
  let fired: string | undefined;
  const program = load((guard) => {
    if (guard !== off) fired = guard;
    return guard !== off;
  });
  const stopper = (trial: (program: Exports) => unknown, without?: string): string | undefined => {
    [off, fired] = [without, undefined];
    try {
      trial(program);
    } catch {
      // A crash is no rejection, and a rejection has been noted.
    }
    return fired;
  };
  const left = new Set(guards);
  const run = (): void => {
    for (const trial of trials) {
      const guard = stopper(trial);
      if (guard !== undefined && left.has(guard) && stopper(trial, guard) === undefined) left.delete(guard);
    }
  };
  try {
    // Nothing else can end a loop that counts no work.
    runInNewContext('run()', { run }, { timeout: 30_000 });
  } catch (cause) {
    throw new Error(`without the guard ${off}, a trial does not end`, { cause });
  }
  return [...left];
}
