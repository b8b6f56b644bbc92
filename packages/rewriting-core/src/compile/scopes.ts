import { declaredNames, indexedParameters, nameKey } from '@shirshov/notation';
import { InputError } from '@shirshov/scalars';
import { Interpretation, type Scope } from '../syntax/scope.ts';
import type { Definition } from '../system/setting.ts';
import type { Theory } from '../system/theory.ts';
import { Alphabet } from '../terms/alphabet.ts';
import { signatureOf } from './signature.ts';

/**
 * The names that one theory of a lineage sees: its own and those of its ancestors. A text that has a meaning in them
 * keeps it whatever is declared later. Only a text that has none may borrow later generators, and then any later name.
 */
export class TheoryScope<K> {
  private readonly theories: readonly Theory[];
  private readonly generation: number;
  private readonly scope: Scope<K>;
  private readonly definitions: Definition<K>[];
  private readonly later: readonly Definition<K>[];
  private readonly vocabularies: Interpretation<K>[] = [];

  /** `scope` has the parameters of the whole lineage, and the variables and abbreviations of this theory, not `later` ones. */
  constructor(theories: readonly Theory[], generation: number, scope: Scope<K>, later: readonly Definition<K>[] = []) {
    this.later = later;
    this.theories = theories;
    this.generation = generation;
    this.scope = scope;
    this.definitions = [...scope.definitions];
  }

  /** If no reading succeeds, the error is that of the one that came furthest. */
  read<A>(parse: (vocabulary: Interpretation<K>) => A): A {
    let furthest: InputError | undefined;
    for (let reach = 0; reach < (this.generation === this.theories.length - 1 ? 1 : 3); reach++) {
      try {
        this.vocabularies[reach] ??= this.vocabulary(reach);
        return parse(this.vocabularies[reach]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (furthest === undefined || (error.span?.start ?? 0) > (furthest.span?.start ?? 0)) furthest = error;
      }
    }
    throw furthest;
  }

  define(definition: Definition<K>): void {
    this.definitions.push(definition);
    for (const vocabulary of this.vocabularies) vocabulary.define(definition);
  }

  private vocabulary(reach: number): Interpretation<K> {
    const { theories, scope, definitions } = this;
    const own = theories.slice(0, this.generation + 1);
    const seen = reach < 2 ? own : theories;
    const { generators } = signatureOf(reach < 1 ? own : theories);
    const parameters = new Set(declaredNames(seen, 'parameters').map(nameKey));
    return new Interpretation({
      ...scope,
      definitions: reach < 2 ? definitions : [...this.later, ...definitions],
      declared: new Alphabet({ ...signatureOf(seen), generators }),
      indices: declaredNames(seen, 'indices'),
      families: indexedParameters(theories),
      parameters: new Map([...scope.parameters].filter(([name]) => parameters.has(nameKey(name)))),
    });
  }
}
