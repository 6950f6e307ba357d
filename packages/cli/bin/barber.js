#!/usr/bin/env node
import { main } from '../dist/main.js';

const exitCode = await main(process.argv.slice(2));
// A config may have left a timer or a connection open, which must not keep the command alive.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit(exitCode);
