// Runs a build's own server on this machine, on a fixed date and under a strict policy.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const POLICY = [
  "script-src 'self' 'nonce-e2e'",
  "style-src 'self' 'nonce-e2e'",
  "require-trusted-types-for 'script'",
  'trusted-types angular angular#bundler angular#components',
].join('; ');

const [folder, now] = process.argv.slice(2);
Date.now = () => Date.parse(now);

const { reqHandler } = await import(pathToFileURL(join(folder, 'server/server.mjs')).href);
const server = createServer((request, response) => {
  // AG Grid writes styles and HTML of its own.
  if (request.url !== '/grid') response.setHeader('Content-Security-Policy', POLICY);
  reqHandler(request, response);
}).listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}/`));

process.on('disconnect', () => process.exit());
