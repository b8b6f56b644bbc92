import type { Budget } from '../base/budget.ts';
import { InputError, quote, type Span } from '../base/errors.ts';
import { requireName } from '../syntax/theory-file.ts';
import type { Theory } from '../system/theory.ts';
import { nameKey } from '../terms/names.ts';
import { type Signature, signature } from '../terms/signature.ts';

const KINDS = ['parameters', 'operators', 'generators', 'variables'] as const;

type Kind = (typeof KINDS)[number];

const AS: Readonly<Record<Kind, string>> = {
  parameters: 'a parameter',
  operators: 'an operator',
  generators: 'a generator',
  variables: 'a variable',
};

/** Throws if one name has two meanings. A theory may repeat a declaration of the theory that it extends. */
export function requireDistinctNames(theories: readonly Theory[], budget: Budget): void {
  const inherited = new Map<string, Kind>();
  for (const theory of theories) {
    const own = new Map<string, Kind>();
    const declarations = KINDS.flatMap((kind) => theory[kind].map((span): [Kind, Span] => [kind, span]));
    for (const [kind, span] of declarations.sort(([, a], [, b]) => (a.source === b.source ? a.start - b.start : 0))) {
      budget.spend(1);
      const name = requireName(span);
      const outer = inherited.get(nameKey(name));
      const earlier = own.get(nameKey(name)) ?? (outer === kind ? undefined : outer);
      if (earlier !== undefined)
        throw new InputError(`${quote(name)} is declared twice; it is already ${AS[earlier]}`, span);
      own.set(nameKey(name), kind);
    }
    for (const [key, kind] of own) if (kind !== 'variables') inherited.set(key, kind);
  }
}

/** The names of one kind, ascending. A theory that repeats names thereby ranks them anew. */
export function declaredNames(theories: readonly Theory[], kind: Kind): string[] {
  const names = new Map<string, string>();
  for (const name of theories.flatMap((theory) => theory[kind].map(requireName))) {
    names.delete(nameKey(name));
    names.set(nameKey(name), name);
  }
  return [...names.values()];
}

export const signatureOf = (theories: readonly Theory[]): Signature =>
  signature({
    operators: declaredNames(theories, 'operators'),
    generators: declaredNames(theories, 'generators'),
    unital: !theories.some(({ nonunital }) => nonunital),
  });
