import { useEffect, useState } from 'preact/hooks';

interface Server {
  /** Rises whenever what the server said may be out of date. Absent until it has spoken. */
  readonly revision: number | undefined;
  readonly isGone: boolean;
}

/** A hidden tab hangs up, since a browser allows only six connections to one server. */
export function useServer(): Server {
  const [server, setServer] = useState<Server>({ revision: undefined, isGone: false });

  useEffect(() => {
    let events: EventSource | undefined;
    let retry: number | undefined;
    const hangUp = (): void => {
      clearTimeout(retry);
      events?.close();
    };
    const listen = (): void => {
      hangUp();
      events = new EventSource('/api/events');
      events.onmessage = (): void => {
        setServer(({ revision = 0 }) => ({ revision: revision + 1, isGone: false }));
        if (document.hidden) hangUp();
      };
      events.onerror = (): void => {
        hangUp();
        setServer((last) => (last.isGone ? last : { ...last, isGone: true }));
        retry = setTimeout(listen, 700);
      };
    };
    const follow = (): void => (document.hidden ? hangUp() : listen());
    listen();
    document.addEventListener('visibilitychange', follow);
    return () => {
      hangUp();
      document.removeEventListener('visibilitychange', follow);
    };
  }, []);

  return server;
}
