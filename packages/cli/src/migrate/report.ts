/** What `barber migrate` prints at its end. */
import { counted, listed } from '../terminal/counts.js';
import type { Comparison } from './compare.js';
import type { Note } from './note.js';

export interface Outcome {
  readonly tokens: number;
  readonly templates: number;
  readonly locales: readonly string[];
  readonly partials: number;
  readonly phrases: number;
  /** Files and folders. */
  readonly created: readonly string[];
  /** The report is all that tells of these, so each is shown. */
  readonly notes: readonly Note[];
  /** The build's errors and gravest warnings, which `barber check` gives in full. */
  readonly errors: readonly Note[];
  readonly comparison: Comparison;
  readonly hasStandIns: boolean;
}

const MOST_SHOWN = 8;
const MOST_NAMES = 4;

export function reportText(outcome: Outcome): string {
  const { tokens, templates, locales, partials, phrases, created, notes, errors } = outcome;
  const extras = [
    ...(partials > 0 ? [counted(partials, 'partial')] : []),
    ...(phrases > 0 ? [counted(phrases, 'phrase')] : []),
  ];
  const moved = [
    `${counted(tokens, 'message')} as ${counted(templates, 'template')} (${listed(locales, 8)})`,
    ...extras,
  ];
  const problems = entriesOf(errors, MOST_NAMES);
  const more =
    problems.length > MOST_SHOWN
      ? [`  "barber check" lists ${counted(problems.length - MOST_SHOWN, 'more problem')}\n`]
      : [];
  const open = [...noteEntries(notes), ...problems.slice(0, MOST_SHOWN), ...more];
  return [
    `Moved ${moved.join(', ')}.\nCreated ${created.join(', ')}.\n`,
    ...(open.length > 0 ? [`Needs a person:\n${open.join('')}`] : []),
    comparisonText(outcome),
  ].join('\n');
}

/** Every file that was left behind is named. */
export function noteEntries(notes: readonly Note[]): string[] {
  const left = notes.filter((note) => note.isLeftBehind);
  const others = notes.filter((note) => !note.isLeftBehind);
  return [...entriesOf(left, Infinity), ...entriesOf(others, MOST_NAMES)];
}

function comparisonText({ comparison: { same, different, notCompared }, hasStandIns }: Outcome): string {
  const skipped =
    notCompared.length > 0
      ? `Not compared (${notCompared.length}):\n${entriesOf(notCompared, MOST_NAMES).join('')}`
      : '';
  if (same + different.length === 0) return skipped;
  const how = `on made data${hasStandIns ? ', with the same stand-in for each helper on both sides' : ''}`;
  const counts = `${same} the same, ${different.length} different`;
  const others = different.slice(MOST_SHOWN).map(({ about }) => ({ about, message: 'These differ too' }));
  const entries = entriesOf([...different.slice(0, MOST_SHOWN), ...others], Infinity);
  return `Compared with the old engine ${how}: ${counts}.\n${entries.join('')}${skipped}`;
}

/** One entry for each message, under all that it is about. */
function entriesOf(notes: readonly Note[], most: number): string[] {
  const subjects = new Map<string, Set<string>>();
  for (const { about, message } of notes) subjects.set(message, (subjects.get(message) ?? new Set()).add(about));
  return [...subjects].map(([message, about]) => {
    const names = listed([...about].filter(Boolean), most);
    return `  ${[...(names ? [names] : []), ...message.split('\n')].join('\n    ')}\n`;
  });
}
