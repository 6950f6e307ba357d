import type { JSX } from 'preact';
import type { Problem, RenderAnswer } from '../../../src/preview/protocol.js';
import { ProblemList } from '../problems/problems.js';
import type { MessageView } from './message-view.js';

/** What is wrong with the data, said once however many locales it hinders. What only causes a fallback is a warning. */
function problemsOf({ problems, locales }: RenderAnswer): Problem[] {
  const renders = locales.flatMap(({ documents }) => documents);
  const lacks = renders
    .flatMap(({ choice }) => choice?.lacks ?? [])
    .map((problem): Problem => ({ ...problem, severity: 'warning' }));
  const faults = renders.flatMap((render) => render.problems).filter(({ path }) => path !== undefined);
  const byPath = new Map(
    [...lacks, ...faults].map(({ path = '', code, severity, message }) => [path, { path, code, severity, message }]),
  );
  return [...problems, ...byPath.values()];
}

export function DataEditor({
  message,
  view,
  go,
  answer,
}: MessageView & { answer: RenderAnswer | undefined }): JSX.Element {
  const sample = message.samples.find(({ name }) => name === view.sample) ?? message.samples[0];
  const problems = answer ? problemsOf(answer) : [];
  const origin = sample?.isMade
    ? 'Made from the type, since the config has no sample.'
    : 'Edits stay in the link. No file is changed.';
  return (
    <aside class="editor" aria-label="Data editor">
      <div class="row">
        <h2 class="lead">
          <label for="data">Sample data</label>
        </h2>
        <button type="button" class="button" disabled={view.data === undefined} onClick={() => go({ data: undefined })}>
          Undo edits
        </button>
      </div>
      <textarea
        id="data"
        spellcheck={false}
        autocapitalize="off"
        aria-describedby="data-verdict"
        aria-invalid={problems.some(({ severity }) => severity === 'error')}
        value={view.data ?? sample?.json ?? '{}'}
        onInput={(event) => go({ data: event.currentTarget.value }, 'typed')}
      />
      <div id="data-verdict" class="verdict" aria-live="polite">
        {problems.length > 0 ? <ProblemList problems={problems} /> : <p class="muted">{origin}</p>}
      </div>
    </aside>
  );
}
