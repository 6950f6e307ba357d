export const EXIT = { ok: 0, problems: 1, wrongCall: 2 } as const;

type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends a command with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode = EXIT.problems,
  ) {
    super(message);
  }
}

/** For a flag, an argument or a named file that is not as it must be. */
export function wrongCall(message: string): Failure {
  return new Failure(message, EXIT.wrongCall);
}

/** Anything may be thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
