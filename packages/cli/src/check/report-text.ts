/** Phrases that the formats share. */
import { counted, listed } from '../terminal/counts.js';
import { passes, type Report, type SmsSize } from './report.js';

export const MOST_BLAMED = 5;

/** A character that is invisible, or would steer the terminal, shows by its code points alone. */
export function offendersOf({ offenders, isInherent }: SmsSize): string {
  if (isInherent) return 'its alphabet';
  const named = offenders.map(({ character, codePoints }) =>
    [...(/^[\p{C}\p{Z}\p{M}]/u.test(character) ? [] : [character]), ...codePoints].join(' '),
  );
  return listed(named, MOST_BLAMED);
}

export function summaryLine(report: Report, isStrict: boolean): string {
  const { errors, warnings, tokens, templates, renders } = report.summary;
  const verdict = passes(report, isStrict) ? 'Passed' : errors === 0 ? 'Failed under --strict' : 'Failed';
  const found = `${verdict}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  if (templates === 0) return errors > 0 ? found : `${found}; no templates`;
  const scope = [counted(tokens, 'token'), counted(report.coverage.length, 'locale'), counted(renders, 'render')];
  return `${found} in ${counted(templates, 'template')} (${scope.join(', ')})`;
}
