import type { Reply, Request, ResultView } from '../protocol.ts';
import { BLANK, NO_DECLARATIONS, NO_SETTINGS, settingsText, type Task } from '../state.ts';
import { checkTask } from './check.ts';
import { completeTask } from './complete.ts';
import { countTask } from './count.ts';
import { dimensionsTask } from './dimensions.ts';
import { equalTask } from './equal.ts';
import { openFile } from './file.ts';
import { Job } from './job.ts';
import { outlineOf } from './outline.ts';
import { problemOf, sentence } from './problem.ts';
import { reduceTask } from './reduce.ts';
import { savedTheory } from './saved-theory.ts';
import { isPublished } from './theory.ts';

const TASKS: Readonly<Record<Task, (job: Job) => ResultView | Promise<ResultView>>> = {
  check: checkTask,
  reduce: reduceTask,
  complete: completeTask,
  count: countTask,
  equal: equalTask,
  dimensions: dimensionsTask,
};

async function resultOf(job: Job): Promise<ResultView> {
  const view = await TASKS[job.state.task](job);
  // The values are typeset apart.
  const fields = settingsText({
    ...job.state,
    ...(job.state.formula === '' && NO_DECLARATIONS),
    values: NO_SETTINGS.values,
  });
  const { theory } = job.reading();
  return {
    ...view,
    cautions: [...new Set([...(view.cautions ?? []), ...[...job.notes].map((note) => sentence(`note: ${note}`))])],
    notes: [...(fields === '' ? [] : [`From the fields: ${fields}.`]), ...view.notes],
    isPublished: isPublished(theory),
  };
}

const SECONDS_FOR_AN_OUTLINE = 5;
const SECONDS_FOR_A_DETAIL = 60;

/** What a worker does, apart from the messages. It keeps the latest job, whose lists the page may page through. */
export class Service {
  private job: Job | undefined;

  async answer(request: Request, onProgress: (text: string) => void): Promise<Reply> {
    try {
      return { kind: 'answer', value: await this.perform(request, onProgress) };
    } catch (error) {
      return { kind: 'problem', problem: problemOf(error) };
    }
  }

  private perform(request: Request, onProgress: (text: string) => void): unknown {
    switch (request.kind) {
      case 'open':
        return openFile(new Job(BLANK, undefined, onProgress), request.file);
      case 'outline':
        this.job = new Job(request.state, SECONDS_FOR_AN_OUTLINE, onProgress);
        return outlineOf(this.job);
      case 'run':
        this.job = new Job(request.state, request.seconds, onProgress);
        return resultOf(this.job);
      case 'save':
        return savedTheory(new Job(request.state, SECONDS_FOR_A_DETAIL, onProgress));
      case 'lift':
        return this.job?.liftTimeLimit();
      case 'interrupt':
        return this.job?.interrupt();
      case 'items':
        if (this.job === undefined) throw new Error('the result is no longer held');
        this.job.allow(SECONDS_FOR_A_DETAIL);
        return this.job.shelf.items(request.list, request.start, request.end);
    }
  }
}
