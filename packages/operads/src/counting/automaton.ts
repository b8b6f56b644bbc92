import type { Budget } from '@shirshov/rewriting-core';
import { leavesOf, type ShuffleGenerator, type ShuffleTree } from '../trees.ts';

/** A leaf of a part: the child that it lies in, and its place among the exposed leaves of that child. */
type Leaf = readonly [child: number, place: number];

/**
 * The subtree at a vertex of a leading tree. The order of a leading tree's labels is tested by comparing each with the
 * next. So a part need only *expose* to the vertices above it those leaves whose next or previous label lies outside it.
 */
interface Part {
  readonly generator: number;
  /** The numbers of the parts at its children; nothing for a leaf. */
  readonly children: readonly (number | undefined)[];
  /** The comparisons between leaves of different children: the first of each pair is the lesser. */
  readonly ascents: readonly (readonly [Leaf, Leaf])[];
  readonly exposed: readonly Leaf[];
  readonly isWhole: boolean;
}

/**
 * All that the vertices above a normal tree can see of it. Some of its leaves are *marks*, numbered from 0 as their
 * labels ascend, and mark 0 is its least leaf.
 */
export interface State {
  readonly id: number;
  readonly marks: number;
  /** The parts that occur at its root, each with the marks that it exposes. */
  readonly parts: ReadonlyMap<number, readonly number[]>;
}

/** One way to interleave the marks of the children of a vertex, under which the tree is normal. */
export interface Transition {
  /** For each mark of the whole tree, the child that it comes from. */
  readonly sources: readonly number[];
  /** It still has all those marks. */
  readonly state: State;
}

/** A state with fewer parts, and the marks that these do not need, descending. */
export interface Restriction {
  readonly state: State;
  readonly dropped: readonly number[];
}

/** The interleavings of sequences of these lengths in which the sequences start in turn. */
function* shuffles(lengths: readonly number[], start: readonly number[] = []): Generator<readonly number[]> {
  const taken = (child: number): number => start.filter((source) => source === child).length;
  const open = [...lengths.keys()].filter((i) => taken(i) < lengths[i] && (i === 0 || taken(i - 1) > 0));
  if (open.length === 0) yield start;
  for (const child of open) yield* shuffles(lengths, [...start, child]);
}

function remembered<A>(table: Map<string, A>, key: string, compute: () => A): A {
  if (!table.has(key)) table.set(key, compute());
  return table.get(key) as A;
}

/** Reads a shuffle tree from its leaves to its root, and accepts it if no leading tree divides it. */
export class NormalTreeAutomaton {
  /** The sets of parts that matter at some child of some generator. The first is empty. */
  readonly views: (readonly number[])[] = [[]];
  /** By generator and child, the number of its view. */
  readonly viewAt: readonly (readonly number[])[];
  readonly leaf: State;
  private readonly budget: Budget;
  private readonly parts: Part[] = [];
  private readonly partNumbers = new Map<string, number>();
  private readonly states = new Map<string, State>();
  private readonly steps = new Map<string, readonly Transition[]>();
  private readonly restrictions = new Map<string, Restriction>();

  constructor(generators: readonly ShuffleGenerator[], leads: readonly ShuffleTree[], budget: Budget) {
    this.budget = budget;
    for (const lead of leads) this.addPart(lead, leavesOf(lead).length, true);
    const numbers = new Map([['', 0]]);
    this.viewAt = generators.map(({ arity }, generator) =>
      Array.from({ length: arity }, (_, child) => {
        const below = this.parts.flatMap((part) => (part.generator === generator ? (part.children[child] ?? []) : []));
        const view = [...new Set(below)].sort((a, b) => a - b);
        return remembered(numbers, view.join(), () => this.views.push(view) - 1);
      }),
    );
    this.leaf = this.state(1, new Map());
  }

  /** The number of the part, and the labels that it exposes. */
  private addPart(tree: ShuffleTree, arity: number, isWhole: boolean): { number?: number; labels: number[] } {
    if (typeof tree === 'number') return { labels: [tree] };
    const below = tree.children.map((child) => this.addPart(child, arity, false));
    const leaves = new Map(
      below.flatMap(({ labels }, child) => labels.map((l, i) => [l, [child, i] as Leaf] as const)),
    );
    const inside = new Set(leavesOf(tree));
    const isOutside = (label: number): boolean => label >= 1 && label <= arity && !inside.has(label);
    const exposed = [...leaves].filter(([label]) => isOutside(label - 1) || isOutside(label + 1));
    const part: Part = {
      generator: tree.generator,
      children: below.map(({ number }) => number),
      ascents: [...leaves].flatMap(([label, leaf]) => {
        const next = leaves.get(label + 1);
        return next && next[0] !== leaf[0] ? [[leaf, next] as const] : [];
      }),
      exposed: exposed.map(([, leaf]) => leaf),
      isWhole,
    };
    const number = remembered(this.partNumbers, JSON.stringify(part), () => this.parts.push(part) - 1);
    return { number, labels: exposed.map(([label]) => label) };
  }

  private state(marks: number, parts: State['parts']): State {
    return remembered(this.states, `${marks};${[...parts].join(';')}`, () => ({ id: this.states.size, marks, parts }));
  }

  transitions(generator: number, children: readonly State[]): readonly Transition[] {
    return remembered(this.steps, `${generator};${children.map(({ id }) => id)}`, () => {
      const candidates = [...this.parts.entries()].filter(
        ([, part]) =>
          part.generator === generator && part.children.every((p, i) => p === undefined || children[i].parts.has(p)),
      );
      const found: Transition[] = [];
      for (const sources of shuffles(children.map(({ marks }) => marks))) {
        this.budget.spend(sources.length * (1 + candidates.length));
        const places = children.map((_, child) => sources.flatMap((source, mark) => (source === child ? mark : [])));
        const markOf = (part: Part, [child, place]: Leaf): number =>
          places[child][children[child].parts.get(part.children[child] ?? -1)?.[place] ?? 0];
        const occurring = candidates.filter(([, p]) => p.ascents.every(([a, b]) => markOf(p, a) < markOf(p, b)));
        if (occurring.some(([, part]) => part.isWhole)) continue;
        const parts = new Map(occurring.map(([number, p]) => [number, p.exposed.map((leaf) => markOf(p, leaf))]));
        found.push({ sources, state: this.state(sources.length, parts) });
      }
      return found;
    });
  }

  restricted(state: State, view: number): Restriction {
    return remembered(this.restrictions, `${state.id};${view}`, () => {
      const parts = [...state.parts].filter(([part]) => this.views[view].includes(part));
      const all = Array.from({ length: state.marks }, (_, mark) => mark);
      const kept = all.filter((mark) => mark === 0 || parts.some(([, marks]) => marks.includes(mark)));
      return {
        state: this.state(kept.length, new Map(parts.map(([p, marks]) => [p, marks.map((m) => kept.indexOf(m))]))),
        dropped: all.filter((mark) => !kept.includes(mark)).reverse(),
      };
    });
  }
}
