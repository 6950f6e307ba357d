import { type Fill, type Options as FillyOptions, filly, type Pipe } from '@barbershop/dialects/filly';
import { holma, type StureOptions } from '@barbershop/dialects/holma';
import { microTemplate } from '@barbershop/dialects/micro-template';
import pupa, { type MissingFilterError, type MissingValueError, type Options } from '@barbershop/dialects/pupa';
import { type Renderer, renderTemplate } from '@barbershop/dialects/templatefun';
import type original from 'pupa';
import { z } from 'zod';

interface Guest {
  name: string;
}
declare const guest: Guest;

pupa satisfies typeof original;
pupa('', guest, { transform: ({ key }) => key.length } satisfies Options) satisfies string;
declare const missing: MissingValueError | MissingFilterError;
(missing.name === 'MissingValueError' ? missing.key : missing.filterName) satisfies string;
// @ts-expect-error: data is an object
pupa('', 'text');

const schema = z.object({ age: z.string().transform(Number) });
holma('', schema, { age: '7' }, { ignoreMissing: true } satisfies StureOptions) satisfies Promise<string>;
// @ts-expect-error: data has the schema's input type, not its output type
holma('', schema, { age: 7 });
// @ts-expect-error: holma has no filters
holma('', schema, { age: '7' }, { filters: {} });

filly('', guest, { pipes: { pad: (value, width) => value.padStart(width.length) } }) satisfies string;
filly('', (key, { params, depth }) => key.repeat(depth) + params.join()) satisfies string;
filly({ transform: (value, { key }) => value + key, notFoundValue: (key) => key.trim() }) satisfies Fill;
const initials: Pipe = (value) => value.split(' ').reduce((all, word) => all + word.charAt(0), '');
const loud: Pipe = (value: string) => value.toUpperCase();
loud satisfies (value: string, ...params: string[]) => string;
const presets: FillyOptions = { pipes: { initials, loud, yesNo: (value: unknown) => (value ? 'yes' : 'no') } };
presets.pipes?.loud?.('text', 'param') satisfies string | undefined;
// @ts-expect-error: a template needs a source
filly('');
// @ts-expect-error: a pipe gives a text
filly({ pipes: { count: (value) => value.length } });

microTemplate<Guest>('', { default: '-', separator: ', ' })(guest) satisfies string;
microTemplate('')({ anything: 1 });
// @ts-expect-error: the context is typed
microTemplate<Guest>('')({ nmae: '' });

renderTemplate('') satisfies Renderer;
renderTemplate('', { guests: [guest], paid: true }) satisfies string;
renderTemplate('')((name) => (name.length > 1 ? [guest] : null)) satisfies string;
// @ts-expect-error: tags are an object or a function
renderTemplate('', 'text');
