/** Compiled by `input-types.test.ts`. */
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { type DataOf, defineDocumentData, t } from '../../src/index.js';

// A schema of the whole data gives its input type.
type Input = { count: string; name?: string | undefined };
const Zod = defineDocumentData('a', z.object({ count: z.string().transform(Number), name: z.string().default('x') }));
const schema = v.object({ count: v.pipe(v.string(), v.transform(Number)), name: v.optional(v.string(), 'x') });
const Plain = defineDocumentData('a', schema);
const Wrapped = defineDocumentData('a', toStandardJsonSchema(schema));
const Ark = defineDocumentData('a', type({ count: 'string.numeric.parse', name: 'string = "x"' }));
expectTypeOf<DataOf<typeof Zod>>().toEqualTypeOf<Input>();
expectTypeOf<DataOf<typeof Plain>>().toEqualTypeOf<Input>();
expectTypeOf<DataOf<typeof Wrapped>>().toEqualTypeOf<Input>();
expectTypeOf<DataOf<typeof Ark>>().toEqualTypeOf<{ count: string; name?: string }>();

// A key is optional where its schema takes undefined.
const Mixed = defineDocumentData('a', {
  name: z.string().default('x'),
  counts: t.list(type('string.numeric.parse')),
  when: t.object({ at: v.date() }),
  note: t.optional(z.string()),
});
expectTypeOf<DataOf<typeof Mixed>>().toEqualTypeOf<{
  name?: string | undefined;
  counts: readonly string[];
  when: { at: Date };
  note?: string | null | undefined;
}>();
