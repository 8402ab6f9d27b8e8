// Chromium refuses to start as root with its sandbox on; everyone else keeps the protection.
const sandboxFlags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

module.exports = (config) =>
  config.set({
    frameworks: ['jasmine'],
    plugins: [require('karma-jasmine'), require('karma-chrome-launcher')],
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 30_000 } },
    reporters: ['dots'],
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    browserNoActivityTimeout: 120_000,
    pingTimeout: 60_000,
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [
          ...sandboxFlags,
          '--window-size=1280,900',
          '--remote-debugging-port=0',
          '--disable-background-networking',
          '--disable-component-update',
          '--disable-sync',
        ],
      },
    },
  });
