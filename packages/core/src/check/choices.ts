/** Joins neighbouring sections that are really one decision: plural branches, or a section and its inverse. */
import { pluralChooser, pluralRules } from '../format/plural.js';
import { isCount } from '../format/unknown.js';
import { SCALARS } from '../model/shape.js';
import { type BranchTest, gatherChoice, isOrdinal } from '../syntax/choices.js';
import { pluralValue } from './members.js';
import { missingCategories } from './missing-plurals.js';
import { type Checker, isUnknown } from './scope.js';
import type { PluralTest, SectionStep, Step, TextStep, Value } from './typed-tree.js';
import { usageOf } from './usage.js';

interface Branch extends BranchTest {
  /** Of the section, among the steps. */
  readonly index: number;
  readonly section: SectionStep;
  readonly subject: Value;
  readonly test: PluralTest;
  /** The white space before it. */
  readonly gap: TextStep | undefined;
}

export function joinChoices(steps: readonly Step[], checker: Checker): Step[] {
  const joined: Step[] = [];
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    if (!step) break;
    const branches = step.kind === 'section' ? gatherBranches(steps, index) : [];
    const [first, second] = branches;
    const previous = joined.at(-1);
    if (first && second) {
      for (const each of isUnknown(first.subject) ? lateChoice(branches, checker) : [choice(first, branches, checker)])
        joined.push(each);
      index += branches.length + branches.filter(({ gap }) => gap).length - 1;
    } else if (step.kind === 'section' && previous?.kind === 'section' && areOpposites(previous, step)) {
      const truthy = step.branches[0]?.length ? step : previous;
      const falsy = step.branches[1]?.length ? step : previous;
      joined[joined.length - 1] = { ...truthy, branches: [truthy.branches[0] ?? [], falsy.branches[1] ?? []] };
    } else {
      joined.push(step);
    }
  }
  return joined;
}

function areOpposites(a: SectionStep, b: SectionStep): boolean {
  const overlap = a.branches.some((branch, index) => branch.length > 0 && b.branches[index]?.length);
  return !overlap && testOf(a) !== undefined && testOf(a) === testOf(b) && identityOf(a.value) === identityOf(b.value);
}

/** Equal for two sections that take the same values as truthy. Undefined for those that ask something else. */
function testOf({ mode, truthy = [] }: SectionStep): string | undefined {
  return mode === 'let' || mode === 'fields' || mode === 'entries' ? undefined : JSON.stringify(truthy);
}

function gatherBranches(steps: readonly Step[], from: number): Branch[] {
  const first = branchAt(steps, from, undefined);
  if (!first) return [];
  return gatherChoice(first, ({ index }) => {
    const next = steps[index + 1];
    const gap = next?.kind === 'text' && next.text.trim() === '' ? next : undefined;
    return branchAt(steps, index + (gap ? 2 : 1), gap);
  });
}

function branchAt(steps: readonly Step[], index: number, gap: TextStep | undefined): Branch | undefined {
  const section = steps[index];
  if (section?.kind !== 'section' || section.branches[1]?.length) return undefined;
  const { value } = section;
  if (value.kind !== 'derived' || !value.plural || testOf(section) === undefined) return undefined;
  const { of: subject, plural: test } = value;
  const { key, ordinal } = test;
  return { index, section, subject, test, gap, identity: identityOf(subject), key, ordinal, hasGap: gap !== undefined };
}

const keysOf = (branches: readonly Branch[]): string[] => branches.map(({ key }) => key);

/** Branches may come from several texts. */
function localeOf([first, ...rest]: readonly Branch[], { fieldContext }: Checker): string {
  return first && rest.every(({ test }) => test.locale === first.test.locale) ? first.test.locale : fieldContext.locale;
}

function choice({ subject, section: { place } }: Branch, branches: readonly Branch[], checker: Checker): Step {
  const locale = localeOf(branches, checker);
  const keys = keysOf(branches);
  const ordinal = isOrdinal(branches);
  const missing = missingCategories(locale, ordinal, keys, subject.usage.shape.kind === 'number');
  if (missing.length > 0) {
    const outcome = keys.includes('other') ? 'get the "other" text' : 'print nothing';
    const list = missing.map(({ category, example }) => `"${category}" (as for ${example})`).join(', ');
    checker.problems.add(
      'missing-plural',
      `In ${locale} this choice lacks ${list}; such numbers ${outcome}`,
      place,
      'add a section for each',
    );
  }
  const bodies = branches.map(({ section }) => section.branches[0] ?? []);
  const isTotal =
    keys.includes('other') &&
    subject.kind === 'field' &&
    subject.of.kind === 'register' &&
    !subject.usage.shape.optional;
  const choose = pluralChooser(pluralRules(locale, ordinal), keys);
  return { kind: 'choice', value: subject, choose, branches: isTotal ? bodies : [...bodies, []], place };
}

/** A value of unknown type makes a choice only if it turns out to be a count; else these are plain sections. */
function lateChoice(branches: readonly Branch[], checker: Checker): Step[] {
  const keys = keysOf(branches);
  const ordinal = isOrdinal(branches);
  const choose = pluralChooser(pluralRules(localeOf(branches, checker), ordinal), keys);
  return branches.flatMap(({ section, subject, test, gap }, index): Step[] => {
    const branch: Step = { ...section, value: pluralValue(subject, test, (count) => choose(count) === index) };
    if (!gap) return [branch];
    const counts: Value = {
      kind: 'derived',
      of: subject,
      name: 'count?',
      steps: 1,
      derive: isCount,
      usage: usageOf(SCALARS.boolean),
    };
    return [{ ...section, mode: 'if', value: counts, branches: [[], [gap]] }, branch];
  });
}

/** Equal for two values that are computed the same way. */
export function identityOf(value: Value): string {
  switch (value.kind) {
    case 'literal':
      return JSON.stringify(value.literal ?? null);
    case 'register':
      return `#${value.register}`;
    case 'outer':
      return `#${value.registers.join()}^${value.up}`;
    case 'loop':
      return `${value.name}#${value.register}^${value.up}`;
    case 'field':
      return `${identityOf(value.of)}[${value.usage.slot} ${value.usage.path}]`;
    case 'derived':
      return `${identityOf(value.of)}.${value.name}`;
    case 'call':
    case 'installed':
      return `${value.name}(${value.args.map(identityOf).join()})`;
    case 'either':
      return identityOf(value.found);
    case 'given':
    case 'token':
    case 'finished':
    case 'search':
      return `${value.kind}:${value.name}`;
  }
}
