declare const ngDevMode: unknown;

/** False in a production build of an Angular app, whose bundler then drops the text behind it. */
export const DEV_MODE = typeof ngDevMode === 'undefined' || !!ngDevMode;
