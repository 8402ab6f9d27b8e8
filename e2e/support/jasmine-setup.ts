import { closeBrowser } from './browser';

// Not a speed check: long enough for an install on a slow network, and still an end to a hang.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 30 * 60_000;

// A suite takes a minute or more, so say which one is running, and at once why a spec failed.
jasmine.getEnv().addReporter({
  suiteStarted: ({ fullName }) => void process.stdout.write(`\n${fullName} `),
  specDone: ({ fullName, failedExpectations }) => {
    for (const { message } of failedExpectations) console.log(`\n${fullName}:\n${message}`);
  },
  suiteDone: ({ duration }) =>
    void process.stdout.write(` ${Math.round((duration ?? 0) / 1000)} s`),
});

afterAll(closeBrowser);
