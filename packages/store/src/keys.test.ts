import { BarbershopBuilder } from '@barbershop/core';
import { expect, test } from 'vitest';
import { canonicalKey } from './keys.js';

test('a record has the key that a builder gives it, or none where a builder gives none', () => {
  for (const token of ['hi', ' hi ', ' ', 7, undefined])
    for (const locale of ['en', 'EN_us.UTF-8', 'no such', '', 7, undefined])
      for (const version of [0, 2, -1, 1.5, '2', null, undefined]) {
        const record = { token, locale, version };
        const keys = [];
        new BarbershopBuilder().installTemplateRecords([record]).removeTemplates((key) => keys.push(key) > 0);
        expect(canonicalKey(record)).toEqual(keys[0]);
      }
});
