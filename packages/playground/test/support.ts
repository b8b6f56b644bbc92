import { catalogue } from '../src/catalogue/entries.ts';
import type { Outline, Remote, Request, Sum } from '../src/protocol.ts';
import { BLANK, type State } from '../src/state.ts';
import { Service } from '../src/worker/service.ts';

const service = new Service();

export const stateOf = (name: string): State => catalogue.find((entry) => entry.name === name)?.state ?? BLANK;

export async function ask<A>(request: Request): Promise<A> {
  const reply = await service.answer(request, () => {});
  if (reply.kind !== 'answer') throw new Error(JSON.stringify(reply));
  return reply.value as A;
}

export const run = <A>(change: Partial<State>, seconds?: number): Promise<A> =>
  ask({ kind: 'run', state: { ...BLANK, ...change }, seconds });
export const outline = (theory: string): Promise<Outline> => ask({ kind: 'outline', state: { ...BLANK, theory } });
export const all = <A>({ id, length }: Remote<A>): Promise<A[]> =>
  ask({ kind: 'items', list: id, start: 0, end: length });
export const texOf = async (sum: Sum): Promise<string> => (sum.all ? await all(sum.all) : sum.first).join(' ');
export const bare = (tex: string): string => tex.replaceAll(' ', '');
