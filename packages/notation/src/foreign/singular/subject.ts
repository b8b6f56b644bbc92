import { InputError, type Span } from '@shirshov/scalars';
import { GAP, type Ideal, type Scope } from './scope.ts';

/** To look an entry up costs about as much as to copy this many. */
const LOOK_UP = 8;

/** Finds the ideal that a script is about: the one of its last question, as it stands there. */
export class Subject {
  private readonly scope: Scope;
  /** The ideal whose basis was last asked for, and the one that anything was last asked about. */
  private based: Ideal | undefined;
  private asked: Ideal | undefined;
  /** The ideals that have been given a value since then. */
  private readonly changed = new Map<string, Ideal>();

  constructor(scope: Scope) {
    this.scope = scope;
  }

  get hasBasis(): boolean {
    return this.based !== undefined;
  }

  define(name: string, ideal: Ideal): void {
    this.scope.values.set(name, { type: 'ideal', ideal });
    this.changed.set(name, ideal);
  }

  ask(ideal: Ideal): void {
    if (this.asked && !(this.includes(ideal, this.asked) && this.includes(this.asked, ideal)))
      this.scope.notes.add('the script asks about several ideals; the one of its last question is read');
    this.asked = ideal;
    this.changed.clear();
  }

  askForBasis(ideal: Ideal, call: Span): void {
    if (this.based && !this.includes(ideal, this.based))
      throw new InputError('the script asks for the bases of two ideals; keep one', call);
    this.based = ideal;
    this.ask(ideal);
  }

  /** To show an ideal is to ask about it only if it has grown out of the last one. */
  show(ideal: Ideal): void {
    if (this.asked && this.includes(ideal, this.asked)) this.ask(ideal);
  }

  /** The generators of the ideal, once the script has ended. */
  entries(): string[] {
    const { scope, asked } = this;
    for (const [name, ideal] of this.changed)
      if (asked && !this.includes(asked, ideal) && this.includes(ideal, asked))
        scope.notes.add(`the relations that are added to ${name} after the script's last question are left out`);
    const entries = (asked ?? this.onlyIdeal()).entries.filter((entry) => entry !== GAP);
    scope.copy(entries.reduce((length, entry) => length + entry.length, 0));
    return entries;
  }

  private onlyIdeal(): Ideal {
    const { values, scanner } = this.scope;
    const ideals = [...values].flatMap(([name, value]) => (value.type === 'ideal' ? { name, ...value } : []));
    if (ideals.length === 1) return ideals[0].ideal;
    throw new InputError(
      ideals.length === 0
        ? 'the script defines no ideal'
        : `the script defines the ideals ${ideals.map(({ name }) => name).join(', ')}; name one in twostd(...)`,
      scanner.here,
    );
  }

  private includes(ideal: Ideal, other: Ideal): boolean {
    if (ideal.entries === other.entries) return true;
    this.scope.copy(LOOK_UP * (ideal.entries.length + other.entries.length));
    const entries = new Set(ideal.entries).add(GAP);
    return other.entries.every((entry) => entries.has(entry));
  }
}
