/** Retakes the pictures in docs/ from the built packages: `node scripts/pictures.mjs`. It needs Chromium. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readmeEmail } from '../test/docs/readme-email.mjs';

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { chromium } = createRequire(at('packages/cli/package.json'))('playwright-core');
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });
const tutorial = mkdtempSync(join(tmpdir(), 'barbershop-pictures-'));
try {
  await takeEmail('docs/email.png');
  await takePreview('docs/preview.png', at('examples/template-folder'), {
    view: 'message=order-confirmed&locales=en-US,de-DE,ar',
    viewport: { width: 1440, height: 900 },
  });
  writeTutorial(tutorial);
  await takePreview('docs/tutorial.png', tutorial, {
    view: 'message=order&locales=en-US,de&zone=Europe/Berlin',
    viewport: { width: 1240, height: 1060 },
  });
} finally {
  await browser.close();
  rmSync(tutorial, { recursive: true });
}

async function takeEmail(file) {
  const page = await browser.newPage({ viewport: { width: 400, height: 100 }, deviceScaleFactor: 1.75 });
  await page.setContent(readmeEmail().html);
  await page.screenshot({ path: at(file), fullPage: true });
}

async function takePreview(file, cwd, { view, viewport }) {
  const args = [at('packages/cli/bin/barber.js'), 'preview', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [url] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const page = await browser.newPage({ viewport, deviceScaleFactor: 1.25 });
    await page.goto(`${String(url).trim()}#${view}`);
    await page.frameLocator('iframe').last().getByRole('heading').first().waitFor();
    // The frames take their heights after they load.
    await page.waitForTimeout(2000);
    await page.screenshot({ path: at(file) });
  } finally {
    server.kill();
  }
}

/** The files of docs/tutorial.md, with its slip mended. */
function writeTutorial(folder) {
  const page = readFileSync(at('docs/tutorial.md'), 'utf8').replaceAll('nmae', 'name');
  for (const [, code, path] of page.matchAll(/^```(?:ts|yaml)\n((?:\/\/|#) (\S+)\n.*?)^```/gms)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  symlinkSync(at('test/docs/node_modules'), join(folder, 'node_modules'), 'junction');
}
