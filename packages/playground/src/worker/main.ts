import type { Envelope, Reply, Request } from '../protocol.ts';
import { Service } from './service.ts';

const service = new Service();

self.onmessage = async ({ data: { id, body } }: MessageEvent<Envelope<Request>>): Promise<void> => {
  const send = (reply: Reply): void => self.postMessage({ id, body: reply } satisfies Envelope<Reply>);
  send(await service.answer(body, (progress) => send({ kind: 'progress', ...progress })));
};
