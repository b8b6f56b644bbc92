/** No keyword of Lean has this form. The Greek letters λ, Π and Σ are keywords, and so are left out. */
const BARE = /^[A-Za-zα-κμ-ω](?:_?\d+)?$/;

/** Lean itself declares these for an inductive type, or gives them a meaning in a pattern or a proof. */
const RESERVED =
  /^(?:rec|recOn|casesOn|below|brecOn|noConfusion(?:Type)?|(?:toC|c)torIdx|ctorElim(?:Type)?|ofNat(?:_ctorIdx)?|enumToBitVec|rfl|this)(?:_\d+)?$/;

/** Keywords that our own text uses. A name between « and » is never taken for one. */
const KEYWORDS = /^(?:fun|by|at|let|have|def|theorem|inductive|instance|where|namespace|open|end)$/;

/** Users' text as it may stand in a comment: on one line, and unable to open or close a comment. */
export const commentText = (text: string): string =>
  text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ').replace(/\/(?=-)|-(?=\/)/g, '$& ');

/**
 * Gives each name of a theory an identifier of its own. Between « and » Lean takes any characters for a name, so that
 * keywords and signs need no change. An identifier is also safe in a comment.
 */
export class Names {
  private readonly taken: Set<string>;
  private readonly wanted: ReadonlySet<string>;
  private readonly given = new Map<string, string>();

  /**
   * `taken` holds the identifiers that the text around the names uses, and which they must not hide. `wanted` holds the
   * names that will be asked for. No other name is changed into one of them, since the statement would then be misread.
   */
  constructor(taken: Iterable<string> = [], wanted: Iterable<string> = []) {
    this.wanted = new Set(wanted);
    this.taken = new Set(taken);
  }

  /** The identifier of a parameter, an operator, a generator or a variable. */
  symbol(name: string): string {
    return this.remembered(`symbol ${name}`, name);
  }

  /** The identifier of a relation, as a hypothesis or a definition. */
  relation(name: string): string {
    return this.remembered(`relation ${name}`, name);
  }

  /** An identifier that is like `hint`, and differs from all others. */
  fresh(hint: string): string {
    const stem = commentText(hint)
      .replace(/[«»✝`]/g, '_')
      .replace(/^(?=_|$)/, 'x')
      .replace(RESERVED, 'x_$&');
    let name = stem;
    for (let n = 1; this.taken.has(name) || (name !== hint && this.wanted.has(name)); n++) name = `${stem}_${n}`;
    this.taken.add(name);
    return this.written(name);
  }

  protected written(name: string): string {
    return BARE.test(name) ? name : `«${name}»`;
  }

  private remembered(key: string, name: string): string {
    const identifier = this.given.get(key) ?? this.fresh(name);
    this.given.set(key, identifier);
    return identifier;
  }
}

class QuotedNames extends Names {
  readonly asked: string[] = [];

  override fresh(hint: string): string {
    this.asked.push(hint);
    return super.fresh(hint);
  }

  protected override written(name: string): string {
    return `«${name}»`;
  }
}

/** Names that hide nothing in the text that `write` gives. A first draft shows which identifiers that text has of its own. */
export function namesFor(write: (names: Names) => string): Names {
  const draft = new QuotedNames();
  const code = write(draft).replace(/«[^»]*»|\/-[\s\S]*?-\/|--.*/g, ' ');
  return new Names(
    code.match(/[\p{L}_][\p{L}\p{N}_'!?]*/gu)?.filter((word) => !KEYWORDS.test(word)),
    draft.asked,
  );
}
