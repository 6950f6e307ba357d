export const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** The elements that have no end tag. */
export const VOID: ReadonlySet<string> = setOf('area base br col embed hr img input link meta source track wbr');
