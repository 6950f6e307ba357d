import { useEffect, useState } from 'preact/hooks';
import type { ErrorBody } from '../../../src/preview/protocol.js';

interface Asked<Answer> {
  /** The latest that came. It stays while the next is awaited, so nothing flickers. */
  readonly answer?: Answer | undefined;
  readonly refusal?: string;
}

/** Asks the server, and again when the question or the revision changes. An overtaken answer is dropped. */
export function useAnswer<Answer>(route: string, revision: number | undefined, question?: object): Asked<Answer> {
  const [asked, setAsked] = useState<Asked<Answer>>({});
  const body = question && JSON.stringify(question);

  useEffect(() => {
    if (revision === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const post = body ? { method: 'POST', headers: { 'content-type': 'application/json' }, body } : {};
    const ask = async (): Promise<void> => {
      const response = await fetch(`/api/${route}`, { signal, ...post });
      const content: Answer & ErrorBody = await response.json();
      if (signal.aborted) return;
      setAsked(({ answer }) => (response.ok ? { answer: content } : { answer, refusal: content.error }));
    };
    ask().catch(() => {
      if (!signal.aborted) setAsked(({ answer }) => ({ answer, refusal: 'The server gave no answer to this view.' }));
    });
    return () => controller.abort();
  }, [route, revision, body]);

  return asked;
}
