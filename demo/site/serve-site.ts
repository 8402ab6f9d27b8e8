import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { SITE } from './paths';

/** Serves the built site on this machine, and gives its server and URL. Port 0 is any free one. */
export async function serveSite(port: number) {
  // With `dev`, it also serves the files that are written later.
  const server = createServer(sirv(SITE, { dev: true }));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://localhost:${(server.address() as AddressInfo).port}/` };
}
