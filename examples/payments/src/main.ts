import { mkdir, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measureSms } from '@barbershop/core';
import { createTransport } from 'nodemailer';
import { builder } from './builder.js';
import { createNotificationService } from './container.js';
import { sampleNow, samples } from './samples.js';

const out = fileURLToPath(new URL('../out', import.meta.url));
const print = (label: string, text: string): void => console.log(`  ${label.padEnd(7)}${text}`);

// One receipt is three renders, which fall back for the same reason.
const fallbacks = new Set<string>();
const shop = builder.setFallbackListener(({ message }) => fallbacks.add(message)).build();

// This transport composes each email and sends it nowhere. Give it SMTP settings to deliver.
const mailer = createTransport({ jsonTransport: true });
const service = createNotificationService(shop, mailer, () => sampleNow);

await mkdir(out, { recursive: true });
console.log(`\nOne receipt as SMS, push and email, for ${Object.keys(samples).length} readers\n`);

for (const [name, { recipient, receipt }] of Object.entries(samples)) {
  fallbacks.clear();
  const { locale, version, sms, push, email } = await service.sendReceipt(recipient, receipt);
  const file = join(out, name);
  await writeFile(`${file}.html`, email.html);
  await writeFile(`${file}.txt`, email.text);

  const { encoding, segments } = measureSms(sms.body);
  const route = locale === recipient.locale ? locale : `${recipient.locale} → ${locale}`;
  console.log(`── ${route} · version ${version} · ${recipient.theme} theme `.padEnd(72, '─'));
  print('SMS', sms.body);
  print('', `(${segments} ${encoding} ${segments === 1 ? 'segment' : 'segments'})`);
  print('Push', push.title);
  print('', push.body);
  print('Email', email.subject);
  print('', relative(process.cwd(), `${file}.html`));
  for (const fallback of fallbacks) print('Note', fallback);
  console.log();
}

console.log(`The emails are in ${out}, as HTML and as text. Open one in a browser.`);
