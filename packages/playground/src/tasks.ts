/** A field of a task's form. Its `name` is the one that it has in the state and in a link. Tasks may share a field. */
export interface Control {
  readonly name: string;
  readonly label: string;
  /** `choice` is a list, which its own code fills. `lines` is the only kind that holds line breaks. */
  readonly kind: 'formula' | 'lines' | 'number' | 'short' | 'switch' | 'choice';
  readonly placeholder?: string;
  readonly title?: string;
}

/** The parts of the page, with their labels. The tasks of the calculus need no theory. */
export const AREAS = { theory: 'Theories', calculus: 'Calculus' } as const;

export type Area = keyof typeof AREAS;

export interface TaskDescription {
  /** It is `theory` if absent. */
  readonly area?: Area;
  readonly tab: string;
  /** The label of the button that runs it. */
  readonly verb: string;
  readonly purpose: string;
  readonly controls: readonly Control[];
  /** Set if Stop keeps what was found, and the work goes on behind other tabs. It is what one run is called. */
  readonly keptAs?: string;
}

const largestSize = <const N extends string>(name: N, placeholder: string) =>
  ({ name, kind: 'number', label: 'Largest size', placeholder }) as const;

const SORT = { name: 'sort', kind: 'choice', label: 'Sort' } as const;

/** It is apart from `multilinear`, since a link may hold that beside any task. */
const OPERAD = {
  name: 'operad',
  kind: 'switch',
  label: 'As an operad',
  title: 'Ask about the operad of the identities. Sizes are then arities',
} as const;

const withEvaluation = <const N extends string>(name: N) =>
  ({
    name,
    kind: 'switch',
    label: 'Write with E',
    title: "Write the result with the evaluation: E(f) stands for f - P(f')",
  }) as const;

const TABLE = {
  check: {
    tab: 'Check',
    verb: 'Check',
    purpose: 'Are the relations a Gröbner-Shirshov basis?',
    controls: [largestSize('checkSize', 'automatic'), OPERAD],
  },
  reduce: {
    tab: 'Reduce',
    verb: 'Reduce',
    purpose: 'What is the normal form of an expression?',
    controls: [{ name: 'expression', kind: 'formula', label: 'Expression' }, withEvaluation('evaluation')],
  },
  equal: {
    tab: 'Equal',
    verb: 'Compare',
    purpose: 'Does an equation follow from the relations, and how?',
    controls: [
      { name: 'left', kind: 'formula', label: 'Left side' },
      { name: 'right', kind: 'formula', label: 'Right side' },
      largestSize('equalSize', 'automatic'),
    ],
  },
  complete: {
    tab: 'Complete',
    verb: 'Complete',
    keptAs: 'A completion',
    purpose: 'Which further relations make a Gröbner-Shirshov basis?',
    controls: [
      largestSize('completeSize', 'no bound'),
      { name: 'guess', kind: 'switch', label: 'Guess families' },
      OPERAD,
    ],
  },
  count: {
    tab: 'Words',
    verb: 'List',
    purpose: 'Which words are irreducible, and how many are there of each size?',
    controls: [largestSize('countSize', 'all, if finite'), SORT, OPERAD],
  },
  dimensions: {
    tab: 'Dimensions',
    verb: 'Count',
    purpose: 'How large is the algebra, and what are its series and growth?',
    controls: [
      { name: 'degree', kind: 'choice', label: 'By' },
      { name: 'dimensionsSize', kind: 'number', label: 'Up to', placeholder: 'automatic' },
      SORT,
      { name: 'multilinear', kind: 'switch', label: 'Multilinear' },
    ],
  },
  identities: {
    tab: 'Identities',
    verb: 'Find',
    keptAs: 'A search for the identities',
    purpose: 'Define new operations in this theory. Which multilinear identities do they obey?',
    controls: [
      {
        name: 'definitions',
        kind: 'lines',
        label: 'Definitions, one on each line',
        placeholder: 'u \\prec v = u*P(v)\n[u, v] = u*v - v*u',
      },
      {
        name: 'comparison',
        kind: 'lines',
        label: 'Compare with (optional)',
        placeholder: 'A name from the catalogue, identities, or a whole theory',
      },
      { name: 'identitiesSize', kind: 'number', label: 'Up to degree', placeholder: '4' },
    ],
  },
  classify: {
    tab: 'Classify',
    verb: 'Classify',
    keptAs: 'A classification',
    purpose: 'For which values of the parameters are the relations a Gröbner-Shirshov basis?',
    controls: [],
  },
  dual: {
    tab: 'Dual',
    verb: 'Find',
    purpose: 'What is the Koszul dual of this quadratic algebra or operad, and is it Koszul?',
    controls: [{ name: 'dualSize', kind: 'number', label: 'Compare up to degree', placeholder: 'automatic' }],
  },
  solve: {
    area: 'calculus',
    tab: 'Solve',
    verb: 'Solve',
    purpose: 'Solve a linear boundary problem in x. The right side is a given function, or a letter such as f.',
    controls: [
      { name: 'equation', kind: 'formula', label: 'Equation', placeholder: 'One, or several with ; between them' },
      { name: 'conditions', kind: 'lines', label: 'Conditions, one on each line' },
      {
        name: 'fundamental',
        kind: 'lines',
        label: 'Fundamental system (optional)',
        placeholder: 'For variable coefficients: one solution on each line',
      },
    ],
  },
  integrate: {
    area: 'calculus',
    tab: 'Integrate',
    verb: 'Integrate',
    purpose:
      'Split a polynomial in functions, their derivatives and their integrals P(…) into a total derivative and a least remainder.',
    controls: [
      { name: 'integrand', kind: 'formula', label: 'Polynomial' },
      { name: 'weight', kind: 'short', label: 'Weight λ', placeholder: '0' },
      {
        name: 'scalars',
        kind: 'short',
        label: 'Parameters',
        placeholder: 'none',
        title: 'Any other letter is a function',
      },
      { name: 'commuting', kind: 'switch', label: 'Commutative' },
      withEvaluation('integralWithEvaluation'),
    ],
  },
} as const satisfies Record<string, TaskDescription>;

export type Task = keyof typeof TABLE;

export type TaskControl = (typeof TABLE)[Task]['controls'][number];

/** The tabs, their forms, and the fields of the state and of a link are all made from this. */
export const DESCRIPTIONS: Readonly<Record<Task, TaskDescription>> = TABLE;

export const TASKS = Object.keys(TABLE) as readonly Task[];

export const CONTROLS: readonly TaskControl[] = [
  ...new Set(TASKS.flatMap<TaskControl>((task) => TABLE[task].controls)),
];

export const areaOf = (task: Task): Area => DESCRIPTIONS[task].area ?? 'theory';
