/** The process of one suite: a module in `suites/` that exports `run()`, which prints its tables. */
const suite: { run(): void | Promise<void> } = await import(`./suites/${process.argv[2]}.js`);
await suite.run();
