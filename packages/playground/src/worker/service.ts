import { integersLines } from '@shirshov/rewriting-core/internal';
import type { Progress, Reply, Request, ResultView } from '../protocol.ts';
import { BLANK, NO_DECLARATIONS, NO_SETTINGS, settingsText } from '../state.ts';
import { areaOf, type Task } from '../tasks.ts';
import { checkTask } from './check.ts';
import { completeTask, completionCertificate } from './complete.ts';
import { countTask } from './count.ts';
import { dimensionsTask } from './dimensions.ts';
import { dualTask } from './dual.ts';
import { equalTask } from './equal.ts';
import { openFile } from './file.ts';
import { outlineOf } from './outline.ts';
import { problemOf, sentence } from './problem.ts';
import { reduceTask } from './reduce.ts';
import { savedTheory } from './saved-theory.ts';
import { TaskContext } from './task-context.ts';
import { isPublished } from './theory.ts';
import { inPageWords } from './wording.ts';

const TASKS: Readonly<Record<Task, (context: TaskContext) => ResultView | Promise<ResultView>>> = {
  check: checkTask,
  reduce: reduceTask,
  complete: completeTask,
  count: countTask,
  equal: equalTask,
  dimensions: dimensionsTask,
  dual: dualTask,
  // These bring packages of their own, which are fetched when they are first asked for.
  identities: async (context) => (await import('./identities.ts')).identitiesTask(context),
  classify: async (context) => (await import('./classify.ts')).classifyTask(context),
  solve: async (context) => (await import('./solve.ts')).solveTask(context),
  integrate: async (context) => (await import('./integrate.ts')).integrateTask(context),
};

async function resultOf(context: TaskContext): Promise<ResultView> {
  const view = await TASKS[context.state.task](context);
  if (areaOf(context.state.task) === 'calculus') return view;
  // The values are typeset apart.
  const fields = settingsText({
    ...context.state,
    ...(context.state.formula === '' && NO_DECLARATIONS),
    values: NO_SETTINGS.values,
  });
  const { theory } = context.reading();
  return {
    ...view,
    headline: inPageWords(view.headline),
    cautions: [
      ...new Set([
        ...integersLines(context.integers),
        ...(view.cautions ?? []),
        ...[...context.notes].map((note) => sentence(`note: ${note}`)),
      ]),
    ],
    notes: [...(fields === '' ? [] : [`From the fields: ${fields}.`]), ...view.notes.map(inPageWords)],
    isPublished: isPublished(theory),
  };
}

const SECONDS_FOR_AN_OUTLINE = 5;
const SECONDS_FOR_A_DETAIL = 60;

/** What a worker does, apart from the messages. It keeps the latest context, whose lists the page may page through. */
export class Service {
  private context: TaskContext | undefined;

  async answer(request: Request, onProgress: (progress: Progress) => void): Promise<Reply> {
    try {
      return { kind: 'answer', value: await this.perform(request, onProgress) };
    } catch (error) {
      return { kind: 'problem', problem: problemOf(error, request.kind === 'run' ? request.state.task : undefined) };
    }
  }

  private held(): TaskContext['lists'] {
    if (this.context === undefined) throw new Error('the result is no longer held');
    this.context.allow(SECONDS_FOR_A_DETAIL);
    return this.context.lists;
  }

  private perform(request: Request, onProgress: (progress: Progress) => void): unknown {
    switch (request.kind) {
      case 'open':
        return openFile(new TaskContext(BLANK, undefined, onProgress), request.file);
      case 'outline':
        this.context = new TaskContext(request.state, SECONDS_FOR_AN_OUTLINE, onProgress);
        return outlineOf(this.context);
      case 'run':
        this.context = new TaskContext(request.state, request.seconds, onProgress, request.from);
        return resultOf(this.context);
      case 'save':
        return savedTheory(new TaskContext(request.state, SECONDS_FOR_A_DETAIL, onProgress));
      case 'certify':
        return completionCertificate(new TaskContext(request.state, undefined, onProgress));
      case 'lift':
        return this.context?.liftTimeLimit();
      case 'interrupt':
        return this.context?.interrupt();
      case 'items':
        return this.held().items(request.list, request.start, request.end);
      case 'call':
        return this.held().call(request.id, request.argument);
    }
  }
}
