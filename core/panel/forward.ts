// The main entry point reaches the panel only through this module, which the build turns into
// aliases. scripts/alias-exports.mjs says why.
export * from './index.js';
