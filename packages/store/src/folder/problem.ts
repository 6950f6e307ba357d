import { types } from 'node:util';
import { BarberError, type Diagnostic, type DiagnosticCode, type FilePlace } from '@barbershop/core';

/** An error at a place in the folder. */
export function problemAt(
  place: FilePlace,
  message: string,
  hint?: string,
  code: DiagnosticCode = 'invalid-definition',
): Diagnostic {
  return { code, severity: 'error', message, ...place, ...(hint ? { hint } : {}) };
}

export function refusal(...problem: Parameters<typeof problemAt>): BarberError {
  return new BarberError([problemAt(...problem)]);
}

const REASONS: { readonly [code: string]: string } = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'a file stands where a folder is needed',
  EEXIST: 'something else has that name',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** Why a call to the file system failed, in words. Any other error is thrown on. */
export function reasonOf(error: unknown): string {
  // Not `instanceof`: Jest gives a test an `Error` other than Node's.
  if (!(types.isNativeError(error) && 'syscall' in error && 'code' in error)) throw error;
  return REASONS[String(error.code)] ?? error.message;
}

/** Runs one file's work, so that its failure is listed and the other files go on. */
export function collecting<Result>(problems: Diagnostic[], file: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof BarberError) problems.push(...error.diagnostics);
    else problems.push(problemAt({ file }, `This path cannot be used: ${reasonOf(error)}`));
    return undefined;
  }
}
