import {
  certificateOfIntegration,
  integrate,
  integrationData,
  integrationLatex,
  integrationText,
} from '@shirshov/boundary-problems';
import { type Answer, EXIT, type Job } from '../job.ts';
import { namesOf } from '../operand.ts';

export async function integrateVerb(job: Job, expression: string): Promise<Answer> {
  const { generators, parameters, commutative, certificate, evaluation, notation } = job.flags;
  const integration = integrate(job.expression(expression), {
    set: job.values(),
    generators: namesOf(generators),
    parameters: namesOf(parameters),
    commutative,
    budget: job.budget,
    onNote: job.note,
  });
  if (certificate !== undefined)
    (await import('../certify.ts')).writeCertificate(job, certificate, () => certificateOfIntegration(integration));
  const style = { evaluation, notation };
  return {
    exit: integration.exact ? EXIT.yes : EXIT.no,
    system: integration.system,
    json: () => integrationData(integration, style),
    text: () => integrationText(integration, style),
    latex: () => integrationLatex(integration, style),
  };
}
