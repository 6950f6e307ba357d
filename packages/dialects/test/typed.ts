import { BarbershopBuilder, defineDocument, field } from '@barbershop/core';
import { syntax } from '../src/handlebars.js';

/** Builds one Handlebars text against declared data, and gives its render. */
export function typed(text, source, { encoding = field.html(), partials = {}, functions = {}, components = {} } = {}) {
  const Page = defineDocument('page', { text: encoding });
  const builder = new BarbershopBuilder()
    .installDocument(Page)
    .installSyntax(syntax)
    .installTheme({ name: 'plain', partials, components })
    .installTemplateRecords([
      { token: 'page', locale: 'en-US', version: 1, targets: ['page'], fields: { text }, syntax: 'handlebars', source },
    ]);
  for (const [name, definition] of Object.entries(functions)) builder.installFunction(name, definition);
  const barber = builder.build().getBarber('page', Page);
  return (data) => barber.render(data, 'en-US').text;
}
