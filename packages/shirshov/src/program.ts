import { InputError } from '@shirshov/rewriting-core';
import { asLimit } from '@shirshov/rewriting-core/internal';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { requireWritable } from './files.ts';
import { type Answer, EXIT, type Flags, Job } from './job.ts';
import {
  fileOption,
  formatOptions,
  inputErrorText,
  limitOptions,
  maxSizeOption,
  portOption,
  repeated,
  runOptions,
  setOption,
  shielded,
  sortOption,
  theoryOptions,
  unshielded,
  withFlag,
} from './options.ts';
import { printerOf } from './output.ts';
import type { Terminal } from './terminal.ts';
import { checkVerb } from './verbs/check.ts';
import { ambiguitiesVerb, listVerb, showVerb } from './verbs/describe.ts';

export interface Verb {
  /** The name and the arguments. */
  readonly usage: string;
  readonly summary: string;
  readonly details: string;
  readonly options: readonly Option[];
  readonly run: (job: Job, ...operands: string[]) => Answer | Promise<Answer>;
  /** The JSON fields that say "no answer", for when a limit is reached. */
  readonly unanswered?: object;
}

const certificateOption = (claim: string): Option => fileOption('--certificate', `write a certificate of ${claim}`);

const leanOption = (claim: string): Option => fileOption('--lean', `write ${claim} as a theorem that Lean 4 checks`);

const multilinearOption = (): Option =>
  new Option('--multilinear', 'ask about the operad of the identities, as a shuffle operad; sizes are then arities');

const evaluationOption = (): Option => new Option('--evaluation', "write E(f) for f - P(f') in the result");

/** The larger verbs load on demand, since reading them takes as long as a small check. */
export const verbs = (): Verb[] => [
  { usage: 'list', summary: 'list the built-in theories and the catalogue', details: '', options: [], run: listVerb },
  {
    usage: 'show <theory>',
    summary: "print a theory's oriented rules and its order",
    details:
      'Examples:\n  shirshov show integro-differential --set lambda=0\n  shirshov show my.theory --format singular',
    options: [
      new Option('--format <system>', 'write a script for this system')
        .choices(['singular'])
        .conflicts(['json', 'latex', 'standalone']),
      maxSizeOption("the script's bound on the length of words"),
      ...theoryOptions(),
    ],
    run: showVerb,
  },
  {
    usage: 'check <theory>',
    summary: 'prove or refute that the relations are a Gröbner-Shirshov basis',
    details: `Verdicts:
  proved     a basis for every generating set and all sizes (exit 0)
  bounded    no failure up to the stated size; not a proof (exit 0)
  refuted    a non-zero element of the ideal is irreducible (exit 1)
  undecided  a limit was reached, or termination could not be shown (exit 3)

Example:
  shirshov check rota-baxter`,
    options: [
      maxSizeOption('the largest ambiguous word to try'),
      multilinearOption(),
      certificateOption('the verdict'),
      leanOption('the verdict'),
      ...theoryOptions(),
    ],
    run: checkVerb,
    unanswered: { verdict: 'undecided', order: null, failures: [], conditions: [], assumes: [] },
  },
  {
    usage: 'ambiguities <theory>',
    summary: 'list the words on which two rules overlap',
    details: 'Example:\n  shirshov ambiguities differential-rota-baxter',
    options: [maxSizeOption('the largest word to list'), ...theoryOptions()],
    run: ambiguitiesVerb,
  },
  {
    usage: 'reduce <theory> <expression>',
    summary: 'compute a normal form',
    details: `The expression "-" is read from standard input.\n\nExample:\n  shirshov reduce integro-differential "P(x'*P(y))" --set lambda=0`,
    options: [
      new Option('--trace', 'show each step'),
      new Option('--summary', 'print only the number of terms and the sum of the coefficients'),
      evaluationOption().conflicts('summary'),
      certificateOption('the reduction'),
      leanOption('the reduction'),
      ...theoryOptions(),
    ],
    run: async (job, theory, text) => (await import('./verbs/reduce.ts')).reduceVerb(job, theory, text),
  },
  {
    usage: 'equal <theory> <a> <b>',
    summary: 'decide whether two expressions are equal in the quotient',
    details: `It completes as far as it must, and stops as soon as a - b reduces to zero.
Answers: yes (exit 0), no (exit 1), or unknown (exit 3) with what to raise.

Example:
  shirshov equal integro-differential "E(x*y)" "E(x)*E(y)"`,
    options: [
      maxSizeOption('complete no further than ambiguous words of this size'),
      new Option('--cofactors', 'write a - b in terms of the relations as given'),
      evaluationOption(),
      certificateOption('the equality'),
      leanOption('the equality'),
      ...theoryOptions(),
    ],
    run: async (job, theory, a, b) => (await import('./verbs/equal.ts')).equalVerb(job, theory, a, b),
    unanswered: { answer: 'unknown', cofactors: null },
  },
  {
    usage: 'complete <theory>',
    summary: 'add relations until every composition reduces to zero',
    details: `There is no default bound. A timeout or Ctrl-C still writes what was found (exit 3),
and completing that file goes on from there.

Examples:
  shirshov complete my.theory --max-size 9 --output completed.theory
  shirshov complete my.theory --guess`,
    options: [
      maxSizeOption('the largest ambiguous word to resolve'),
      new Option('--guess', 'replace progressions of similar relations by rules with exponents, and try to prove them'),
      multilinearOption(),
      fileOption('--output', 'write the result as a theory file'),
      certificateOption('each new relation'),
      ...theoryOptions(),
    ],
    run: async (job, operand) => (await import('./verbs/complete.ts')).completeVerb(job, operand),
    unanswered: { status: 'undecided', relations: [] },
  },
  {
    usage: 'basis <theory>',
    summary: 'list or count the irreducible words',
    details: 'Example:\n  shirshov basis rota-baxter --generators x --max-size 100 --count',
    options: [
      maxSizeOption('the largest size'),
      new Option('--count', 'count the words of each size instead of listing them'),
      multilinearOption(),
      new Option('--graded', 'count by the number of letters and of each operator'),
      sortOption(),
      ...theoryOptions(),
    ],
    run: async (job, operand) => (await import('./verbs/basis.ts')).basisVerb(job, operand),
  },
  {
    usage: 'dimensions <theory>',
    summary: 'find the dimensions of the quotient, its Hilbert series and its growth',
    details: `It completes as far as it must. Exit 0 if the counts are exact, and 3 if not.

Example:
  shirshov dimensions rota-baxter --generators x --max-size 8`,
    options: [
      maxSizeOption('the largest degree to count; without it, a finite dimension is counted whole'),
      new Option('--degree <measure>', 'what to count by (default size)').choices(['size', 'letters', 'weight']),
      sortOption(),
      new Option('--multilinear', 'count the part in which each of n generators occurs once'),
      ...theoryOptions(),
    ],
    run: async (job, operand) => (await import('./verbs/dimensions.ts')).dimensionsVerb(job, operand),
    unanswered: { counts: [], exact: false, dimension: null, equation: null, growth: null },
  },
  {
    usage: 'dual <theory>',
    summary: 'find the Koszul dual of a quadratic algebra or operad, as a theory',
    details: `It also looks for a quadratic basis, which shows that both are Koszul, and compares
the two series, which can show that they are not. Exit 0 whenever the dual is found.

Examples:
  shirshov dual quantum-plane
  shirshov dual pre-lie --multilinear --output perm.theory`,
    options: [
      maxSizeOption('the largest degree or arity in which to compare the series'),
      multilinearOption(),
      fileOption('--output', 'write the dual as a theory file'),
      ...theoryOptions(),
    ],
    run: async (job, operand) => (await import('./verbs/dual.ts')).dualVerb(job, operand),
    unanswered: { theory: null, relations: [], koszul: null },
  },
  {
    usage: 'identities <theory>',
    summary: 'find the identities of operations that are defined in a theory',
    details: `It lists the multilinear identities that do not follow from others. Exit 0 if they are
known to be all up to the degree, and 3 if not. A timeout or Ctrl-C keeps the finished degrees.
With --as: exit 0 if every axiom holds, 1 if one fails, and 3 if that is undecided.

Examples:
  shirshov identities rota-baxter --set lambda=0 --define "u ≺ v = u*P(v)" --define "u ≻ v = P(u)*v"
  shirshov identities rota-baxter --define "u*v = P(u)*v - v*P(u) + lambda*u*v" --as pre-lie`,
    options: [
      new Option('--define <definition>', 'an operation, as in "[u, v] = u*v - v*u"; repeat it for each')
        .argParser(repeated)
        .makeOptionMandatory(),
      new Option('--as <theory>', 'check the axioms of this theory instead').argParser(unshielded).conflicts('output'),
      maxSizeOption('the largest number of letters (default 4); with --as, the largest ambiguous word to resolve'),
      fileOption('--output', 'write the identities as a theory file'),
      certificateOption('each identity or axiom'),
      ...theoryOptions(),
    ],
    run: async (job, operand) => (await import('./verbs/identities.ts')).identitiesVerb(job, operand),
    unanswered: { identities: [], counts: [], exact: false, holds: null, failures: [] },
  },
  {
    usage: 'classify <theory>',
    summary: 'find the values of the parameters for which the relations are a basis',
    details: `It lists irreducible families, each proved by the checker, and the cases that stay open.
On a right side, any(u, v; 2) is the general combination of the words in u and v with at
most 2 operators. Exit 0 if the families are shown to cover all solutions, and 3 if not.
After a timeout or Ctrl-C, the cases that are left are listed as open.

Examples:
  shirshov classify 'd(uv) -> any(u, v; 1)' --nonunital
  shirshov classify my.theory --folder families --save run.json --timeout 600`,
    options: [
      new Option('--folder <folder>', "write each family's theory and certificate there").argParser(unshielded),
      ...runOptions(),
      ...theoryOptions(),
    ],
    run: async (job, operand) => (await import('./verbs/classify.ts')).classifyVerb(job, operand),
    unanswered: { families: [], open: [], exhaustive: false },
  },
  {
    usage: 'integrate <expression>',
    summary: 'split an expression into a total derivative and a least remainder',
    details: `It writes the expression as d(integral) + remainder, where no term of the integral is a lone P(u).
Exit 0 if the remainder is zero, and 1 if not. The weight lambda is 0 unless it is set;
--set lambda=lambda leaves it symbolic.

Examples:
  shirshov integrate "x*x''" --commutative
  shirshov integrate "f'*∫(g) + f*g"`,
    options: [
      evaluationOption(),
      certificateOption('the equation'),
      new Option('--parameters <names>', 'take these names for scalars').argParser(repeated),
      ...theoryOptions().filter(({ long }) => ['--set', '--generators', '--commutative'].includes(long ?? '')),
      ...limitOptions(),
    ],
    run: async (job, text) => (await import('./verbs/integrate.ts')).integrateVerb(job, text),
    unanswered: { exact: null, integral: null, remainder: null },
  },
  {
    usage: 'solve <equation> [conditions...]',
    summary: "solve a linear boundary problem, or find its Green's function",
    details: `The variable is x, and ";" parts the equations of a system. With an arbitrary right side,
such as f, it gives the Green's operator and the Green's function.
Exit 0 if every right side has exactly one solution, 1 if not, and 3 if that is undecided.

Examples:
  shirshov solve "u'' + u = f" "u(0) = 0" "u'(1) = 0"
  shirshov solve "u''' - u' = x*exp(x)" "u(0) = 1" "u(1/2) = 0" "int(u, 0, 1) = 2"
  shirshov solve "u' = v; v' = -u + x" "u(0) = 1" "v(1) = 0"`,
    options: [
      new Option(
        '--fundamental <solution>',
        'one solution of a fundamental system, for variable coefficients; repeat it for each',
      ).argParser(repeated),
      new Option('--trace', 'show each step'),
      certificateOption('the answer'),
      setOption(),
      ...limitOptions(),
    ],
    run: async (job, equation, ...conditions) =>
      (await import('./verbs/solve.ts')).solveVerb(job, equation, conditions),
    unanswered: { regular: null },
  },
  {
    usage: 'verify <file>',
    summary: 'replay a certificate in a small, separate kernel',
    details: 'Exit 0 if it is valid, and 1 if not.\n\nExample:\n  shirshov verify proof.json',
    options: limitOptions(),
    run: async (job, operand) => (await import('./verbs/verify.ts')).verifyVerb(job, operand),
  },
  {
    usage: 'playground',
    summary: 'serve the web page on 127.0.0.1',
    details: 'It runs until Ctrl-C.',
    options: [portOption()],
    run: async (job) => (await import('./verbs/playground.ts')).playgroundVerb(job),
  },
];

const OVERVIEW = `
A theory is a formula, a name from "shirshov list", a file, a module, or "-" for standard input:
  shirshov check 'P(u)P(v) = P(uP(v) + P(u)v + λuv)'
"shirshov VERB --help" gives the options of a verb.

Exit codes: 0 success, 1 refuted, unequal or not regular, 2 bad input, 3 undecided or a limit reached.`;

function noteStack(error: unknown, terminal: Terminal): void {
  if (process.env.SHIRSHOV_DEBUG && error instanceof Error) terminal.note(error.stack ?? '');
}

/** Answers the question, and writes the files that the flags ask for. If Lean's is refused, the answer still stands. */
export async function perform(
  verb: Verb,
  job: Job,
  operands: readonly string[],
): Promise<{ result: Answer; refusal?: InputError }> {
  const { output, certificate, lean } = job.flags;
  for (const file of [output, certificate, lean]) if (file !== undefined) requireWritable(file);
  const result = await verb.run(job, ...operands);
  return { result, refusal: lean === undefined ? undefined : (await import('./lean.ts')).writeLean(job, lean, result) };
}

/** A result can take longer to print than to find. But a verdict, or what a completion found, is never thrown away. */
export const printed = (verb: Verb, job: Job, print: () => Iterable<string>): Iterable<string> =>
  job.budget.unlimited(() => (verb.unanswered ? print() : job.inTime(print)));

async function answer(verb: Verb, flags: Flags, operands: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const job = new Job(flags, terminal);
    const { result, refusal } = await perform(verb, job, operands.map(unshielded));
    for (const text of printed(verb, job, await printerOf(result, job))) terminal.print(text);
    if (refusal) throw refusal;
    return result.exit;
  } catch (error) {
    if (error instanceof InputError) {
      terminal.note(inputErrorText(error));
      noteStack(error.cause, terminal);
      return EXIT.badInput;
    }
    const reason = withFlag(asLimit(error));
    terminal.note(`undecided: ${reason}`);
    if (flags.json) terminal.print(JSON.stringify({ ...verb.unanswered, reason }, null, 2));
    return EXIT.undecided;
  }
}

/** Runs the command line, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  let exit: number = EXIT.yes;
  const program = new Command('shirshov')
    .description('Gröbner-Shirshov bases, normal forms and completion in operated algebras')
    .version(manifest.version, '--version')
    .addHelpText('after', OVERVIEW)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.note(unshielded(text).trimEnd()),
    });
  // Only help and the answer to an unknown verb need all the verbs, and each takes time to set up.
  const all = verbs();
  const named = all.find(({ usage }) => usage.split(' ')[0] === args[0]);
  for (const verb of named ? [named] : all) {
    const command = program.command(verb.usage).description(verb.summary);
    for (const option of [...verb.options, ...formatOptions()]) command.addOption(option);
    command.addHelpText('after', verb.details && `\n${verb.details}`).action(async () => {
      exit = await answer(verb, command.opts(), command.args, terminal);
    });
  }
  try {
    await program.parseAsync(args.map(shielded), { from: 'user' });
    return exit;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.yes : EXIT.badInput;
    // Exit 1 would read as "refuted". The fault may lie in a plug-in's code as well as in ours.
    terminal.note(`undecided: the computation failed: ${error instanceof Error ? error.message : String(error)}`);
    noteStack(error, terminal);
    return EXIT.undecided;
  }
}
