/** The rule by which neighbouring plural sections make one choice. The checker and tools both follow it. */

export interface BranchTest {
  /** Equal for two sections that count the same value. */
  readonly identity: string;
  /** A category, or an exact number as in `=0`. */
  readonly key: string;
  readonly ordinal: boolean;
  /** Whether white space prints between it and the section before. */
  readonly hasGap: boolean;
}

/** `after` gives the plural section that follows a branch with at most white space between, if there is one. */
export function gatherChoice<Branch extends BranchTest>(
  first: Branch,
  after: (branch: Branch) => Branch | undefined,
): Branch[] {
  const branches: Branch[] = [];
  const keys = new Set<string>();
  let ordinal: boolean | undefined;
  for (let branch: Branch | undefined = first; branch?.identity === first.identity; branch = after(branch)) {
    if (!isExact(branch)) ordinal ??= branch.ordinal;
    if (!isExact(branch) && branch.ordinal !== ordinal) break;
    if (keys.has(branch.key)) return branch.hasGap ? branches : beforeSoleGap(branches);
    keys.add(branch.key);
    branches.push(branch);
  }
  return branches;
}

export function isOrdinal(branches: readonly BranchTest[]): boolean {
  return branches.some((branch) => branch.ordinal && !isExact(branch));
}

function isExact({ key }: BranchTest): boolean {
  return key.startsWith('=');
}

/**
 * A key that comes again belongs to the next choice. Where all branches touch but for one gap, that gap is the
 * space between two words, and the next choice began there.
 */
function beforeSoleGap<Branch extends BranchTest>(branches: Branch[]): Branch[] {
  const at = branches.findIndex(({ hasGap }) => hasGap);
  return at > 1 && at === branches.findLastIndex(({ hasGap }) => hasGap) ? branches.slice(0, at) : branches;
}
