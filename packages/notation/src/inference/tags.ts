import { nameKey } from '../spelling/names.ts';
import { type NameToken, readNameToken } from '../spelling/spelling.ts';
import { mayBePower, type Tagged, tagged } from '../spelling/tagged.ts';

interface Occurrence {
  readonly run: NameToken;
  readonly long: Tagged | undefined;
}

/** The letter that a tag after this run would belong to. */
const ownerOf = ({ text, whole }: NameToken): string => (whole ? text : (/\p{L}(?=[\d_]*$)/u.exec(text)?.[0] ?? text));

let remembered: { readonly formula: string; readonly owners: Map<string, Occurrence[]> } | undefined;

function occurrencesOf(owner: string, formula: string): readonly Occurrence[] {
  if (remembered?.formula !== formula) {
    const owners = new Map<string, Occurrence[]>();
    for (let at = 0; at < formula.length; ) {
      const run = readNameToken(formula, at);
      if (run) {
        const list = owners.get(ownerOf(run)) ?? [];
        if (list.length < 200) owners.set(ownerOf(run), [...list, { run, long: tagged(formula, run) }]);
      }
      at = run?.end ?? at + (/^\\[A-Za-z]+/.exec(formula.slice(at, at + 30))?.[0].length ?? 1);
    }
    remembered = { formula, owners };
  }
  return remembered.owners.get(owner) ?? [];
}

/** The run, with the tag after it if the whole formula shows that to be part of a name. */
export function withEvidentTag(text: string, run: NameToken, formula: string, given: readonly string[]): NameToken {
  const long = tagged(text, run);
  if (long === undefined) return run;
  const isGiven = (name: string): boolean => given.some((other) => nameKey(other) === nameKey(name));
  if (isGiven(long.text)) return long;
  if (long.tag === 'lowered') return run.text.endsWith('_') && isGiven(run.text) ? run : long;
  const owner = ownerOf(run);
  const all = occurrencesOf(owner, formula);
  if (long.tag === 'raised') {
    const isClear = ({ long: other }: Occurrence): boolean => other?.tag === 'raised' && !mayBePower(formula, other);
    return !mayBePower(text, long) || all.some(isClear) ? long : run;
  }
  // P[1] on its own applies an operator to the unit, and q[2] is likely to hold a q-number.
  const mayApply = /^[A-Zd]$/.test(owner) && all.every((other) => other.long?.text === `${other.run.text}_1`);
  const isAlwaysTagged = all.every((other) => other.long?.tag === 'bracket');
  return isAlwaysTagged && !mayApply && owner !== 'q' && !isGiven(owner) && !isGiven(run.text) ? long : run;
}
