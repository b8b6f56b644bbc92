import type { CertifiedTheory, CodeData, LayerData, Oracle, RelationData } from '@shirshov/kernel';
import { declarations, type Word as KernelWord, openTheory, reject, renaming, type Spend } from '@shirshov/kernel';
import { declaredNames, nameKey } from '@shirshov/notation';
import type { Budget } from '@shirshov/scalars';
import { InputError, quote } from '@shirshov/scalars';
import { compile } from '../compile/compile.ts';
import type { System } from '../system/system.ts';
import { defineTheory, lineage, namedOrders, type Theory } from '../system/theory.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { signatureData } from './signature.ts';
import { CertificateWriter } from './writer.ts';

const layersOf = (theory: CertifiedTheory): LayerData[] => [...(theory.bases ?? []), theory];

/** The known theory over the certificate's field and letters, with its values and its truncation. */
function specialised(known: Theory, theory: CertifiedTheory, budget: Budget): System {
  const own = new Set(declaredNames(lineage(known), 'parameters').map(nameKey));
  const truncation = layersOf(theory)
    .flatMap(({ relations }) => relations)
    .find(({ generatorsOnly }) => generatorsOnly?.length);
  const set = Object.entries(theory.set ?? {}).filter(([name]) => own.has(nameKey(name)));
  if (set.some(([name]) => theory.parameters.map(nameKey).includes(nameKey(name))))
    reject('a parameter is both symbolic and given a value');
  const definition = {
    extends: known,
    field: theory.field,
    parameters: theory.parameters,
    set: Object.fromEntries(set),
    assumptions: theory.roots?.map(({ polynomial }) => `${polynomial} = 0`),
    operators: declarations(theory, theory.operators, ''),
    generators: theory.generators,
    nonunital: !theory.unital,
    truncate: truncation && truncation.left.replace(/[^']/g, '').length - 1,
  };
  const system = compile(defineTheory(definition, 'certificate'), {
    budget,
    commutative: theory.product === 'commutative',
  });
  // The engine knows several spellings of one name, and the kernel only one. Both must read a formula alike.
  const { operators, generators } = system.words.signature;
  const names = [[...system.algebra.ring.parameters.keys()].sort(), [...operators].sort(), [...generators]];
  const stated = [theory.parameters.toSorted(), theory.operators.toSorted(), theory.generators];
  if (JSON.stringify(names) !== JSON.stringify(stated))
    reject(`its names are not spelled as those of the theory ${quote(known.name ?? '')}`);
  const { product, arities = [] } = signatureData(system);
  const sorted = (list: NonNullable<CertifiedTheory['arities']>): string =>
    list
      .map(({ name, arity }) => `${name}/${arity}`)
      .sort()
      .join(' ');
  if (product !== theory.product || sorted(arities) !== sorted(theory.arities ?? []))
    reject(`its words are not built as those of the theory ${quote(known.name ?? '')}`);
  return system;
}

/** Relations with one key say the same, whatever their variables are called. */
function keysOf(theory: CertifiedTheory, assumes: readonly string[], spend: Spend): (data: RelationData) => string {
  const { relations } = openTheory(theory, spend);
  const { reader } = relations;
  const { algebra } = reader;
  for (const text of assumes) algebra.scalars.assume(reader.scalar(text));
  return (data) => {
    const { lead, polynomial } = relations.read(data);
    const names = renaming(lead ?? [], '#');
    const renamed = (list: readonly string[] = []): string[] =>
      list.map((name) => names.get(name)?.[0].name ?? name).sort();
    const left: KernelWord = algebra.substitute(lead ?? [], names);
    const key = algebra.key(algebra.instance(polynomial, names));
    return JSON.stringify([left.map(({ text }) => text), key, renamed(data.nonEmpty), renamed(data.generatorsOnly)]);
  };
}

/** Code means what it does in its own theory, so a certificate that cites it must have all of that theory. */
function requireIncluded(
  system: System,
  from: string,
  theory: CertifiedTheory,
  assumes: readonly string[],
  spend: Spend,
): void {
  const layers = layersOf(theory);
  const present = new Set(layers.flatMap(({ relations }) => relations).map(keysOf(theory, assumes, spend)));
  const families = layers.flatMap((layer) => layer.families ?? []);
  const genuine = new CertificateWriter(system, true).certificate({ kind: 'refuted' }, []).theory;
  const keyOf = keysOf({ ...genuine, parameters: theory.parameters, roots: theory.roots }, assumes, spend);
  for (const [i, layer] of layersOf(genuine).entries()) {
    const lacking = [
      ...layer.relations.filter((relation) => !present.has(keyOf(relation))),
      ...(layer.families ?? []).filter((f) => !families.some(({ name, from }) => name === f.name && from === f.from)),
    ];
    if (lacking.length > 0)
      reject(`it cites the theory ${quote(from)}, but lacks or alters its ${quote(lacking[0].name)}`);
    const [stated, real] = [layers.at(i)?.order, layer.order];
    const same =
      stated && real && 'name' in stated && 'name' in real && stated.name === real.name && stated.from === real.from;
    if (layer.families && stated && real && 'name' in real && !same)
      reject(`the families of ${quote(from)} go with the order ${quote(real.name)}`);
  }
}

/** Answers the kernel from theories that the caller already has. A name in the certificate only selects among them. */
export function oracleOf(
  known: ReadonlyMap<string, Theory>,
  theory: CertifiedTheory,
  assumes: readonly string[],
  budget: Budget,
  spend: Spend,
): Oracle {
  const systems = new Map<string, System>();
  const systemOf = ({ from = '' }: CodeData): System | undefined => {
    // The code is run on words without indices and without equations among the parameters, so with either the claim stays conditional.
    const source = theory.indexed?.length || theory.equations?.length ? undefined : known.get(from);
    if (source !== undefined && !systems.has(from)) {
      const system = specialised(source, theory, budget);
      requireIncluded(system, from, theory, assumes, spend);
      systems.set(from, system);
    }
    return systems.get(from);
  };
  const wordOf = (system: System, text: string): Word => {
    const [word] = system.parse(text).words;
    if (word === undefined) throw new InputError(`${quote(text)} is not a word`);
    return word;
  };
  return {
    family: (family) => {
      const system = systemOf(family);
      if (system === undefined) return undefined;
      const rule =
        system
          .layers()
          .flat()
          .find((other) => other.kind === 'code' && other.family?.name === family.name) ??
        reject(`${quote(family.from ?? '')} has no family ${quote(family.name)}`);
      const membersAt = (text: string): ReturnType<typeof rule.rewritesAtEnd> => {
        const word = wordOf(system, text);
        return word === EMPTY ? [] : rule.rewritesAtEnd(word).filter(({ lhs }) => lhs === word);
      };
      return {
        isMember: ({ left, right }) => membersAt(left).some(({ rhs }) => rhs.equals(system.parse(right))),
        leads: (word) => membersAt(word).length > 0,
      };
    },
    order: (order) => {
      const system = systemOf(order);
      if (system === undefined) return undefined;
      const named = namedOrders(lineage(system.setting.theory));
      const { compare } = (
        named.findLast(({ name }) => name === order.name) ??
        reject(`${quote(order.from ?? '')} has no order ${quote(order.name)}`)
      ).on(system.words);
      return (a, b) => compare(wordOf(system, a), wordOf(system, b)) > 0;
    },
  };
}
