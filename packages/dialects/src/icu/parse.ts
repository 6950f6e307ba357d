/** Runs FormatJS's parser, and puts its errors into words. */
import { limitError, type Span, syntaxError } from '@barbershop/core/syntax';
import { type Location, type MessageFormatElement, parse } from '@formatjs/icu-messageformat-parser';

const QUOTE = "for a plain brace write '{'";
const BRANCH = 'Expected a branch, as in other {…}';
const BODY = ['Expected "{" after the name of a branch'] as const;
const OFFSET = ['Expected a whole number, as in offset:1'] as const;
const EXACT = ['Expected a branch, as in =0 {…} or other {…}'] as const;
const TWICE = ['This branch is given twice'] as const;
const TYPE = ['Expected number, date, time, plural, selectordinal or select'] as const;
const SKELETON = ['Expected a skeleton after "::"'] as const;

const PROBLEMS: Readonly<Record<string, readonly [message: string, hint?: string]>> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: ['This "{" is not closed', QUOTE],
  EMPTY_ARGUMENT: ['Expected a name between the braces', QUOTE],
  MALFORMED_ARGUMENT: ['Expected a name, then "," or "}"', `a name has no dots, dashes or spaces; ${QUOTE}`],
  EXPECT_ARGUMENT_TYPE: TYPE,
  INVALID_ARGUMENT_TYPE: TYPE,
  EXPECT_ARGUMENT_STYLE: ['Expected a style after the comma'],
  INVALID_NUMBER_SKELETON: ['Expected a number skeleton, as in ::currency/EUR'],
  EXPECT_NUMBER_SKELETON: SKELETON,
  EXPECT_DATE_TIME_SKELETON: SKELETON,
  UNCLOSED_QUOTE_IN_ARGUMENT_STYLE: ['This quote is not closed'],
  EXPECT_SELECT_ARGUMENT_OPTIONS: ['Expected a comma, then the branches'],
  EXPECT_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
  INVALID_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
  EXPECT_SELECT_ARGUMENT_SELECTOR: [BRANCH],
  EXPECT_PLURAL_ARGUMENT_SELECTOR: EXACT,
  INVALID_PLURAL_ARGUMENT_SELECTOR: EXACT,
  EXPECT_SELECT_ARGUMENT_SELECTOR_FRAGMENT: BODY,
  EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT: BODY,
  DUPLICATE_PLURAL_ARGUMENT_SELECTOR: TWICE,
  DUPLICATE_SELECT_ARGUMENT_SELECTOR: TWICE,
};

/** Skeletons and a missing `other` are left to the lowering, which can say where they are. */
export function parseMessage(text: string): MessageFormatElement[] {
  try {
    return parse(text, {
      ignoreTag: true,
      captureLocation: true,
      shouldParseSkeletons: false,
      requiresOtherClause: false,
    });
  } catch (error) {
    // The parser recurses into branches, and spreads a quoted text into arguments.
    if (error instanceof RangeError)
      throw limitError('The text nests too deeply, or has too long a quotation', text, { start: 0, end: 1 });
    if (!(error instanceof SyntaxError && 'location' in error)) throw error;
    const [message, hint] = PROBLEMS[error.message] ?? [error.message];
    // The parser adds this property, and declares no type for its errors.
    const { start, end } = spanOf({ location: error.location as Location });
    throw syntaxError(message, text, { start, end: Math.max(end, start + 1) }, hint);
  }
}

export function spanOf({ location }: { readonly location?: Location }): Span {
  return { start: location?.start.offset ?? 0, end: location?.end.offset ?? 0 };
}
