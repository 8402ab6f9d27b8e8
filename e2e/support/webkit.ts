import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { ensureWebKit } from '../../scripts/browsers.mjs';
import { scratchFolder } from './scratch';
import type { Engine, Point } from './tab';

/** WebDriver's codes for the keys that have no character. */
const KEYS: Record<string, string> = {
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageDown: '\uE00F',
  ArrowLeft: '\uE012',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

const START_TRIES = 200;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts WebKitGTK's MiniBrowser on a display of its own, driven over WebDriver. */
export async function startWebKit(): Promise<Engine | undefined> {
  const programs = await ensureWebKit();
  if (!programs) return undefined;
  const children: ChildProcess[] = [];
  const stop = () => {
    process.off('exit', stop);
    for (const child of children) child.kill();
  };
  process.once('exit', stop);

  const xvfb = spawn(programs.xvfb, ['-displayfd', '3', '-screen', '0', '1600x1200x24'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  children.push(xvfb);
  const [display] = await once(xvfb.stdio[3] as Readable, 'data');
  const port = await freePort();
  const env = {
    PATH: process.env['PATH'],
    HOME: scratchFolder(),
    DISPLAY: `:${String(display).trim()}`,
    LANG: 'en_US.UTF-8',
    NO_AT_BRIDGE: '1',
  };
  children.push(spawn(programs.driver, [`--port=${port}`], { env, stdio: 'ignore' }));

  const request = async (path: string, body?: object, method = body ? 'POST' : 'GET') => {
    const url = `http://127.0.0.1:${port}/${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  };
  for (let tries = 0; !(await request('status').catch(() => false)); tries++) {
    if (tries === START_TRIES) throw new Error("WebKit's driver did not start.");
    await setTimeout(100);
  }
  const { sessionId } = await request('session', { capabilities: {} });
  const send = (command: string, body?: object) => request(`session/${sessionId}/${command}`, body);
  const run = (code: string) => send('execute/sync', { script: `return ${code}`, args: [] });
  const act = (type: string, ...actions: object[]) =>
    send('actions', { actions: [{ type, id: type, actions }] });
  const at = ({ x, y }: Point) => ({ x: Math.round(x), y: Math.round(y) });

  return {
    async open(url, { width, height }) {
      // The window's size includes its toolbar, and changes a moment after it is set.
      const toolbar = await run('outerHeight - innerHeight');
      await send('window/rect', { width, height: height + toolbar });
      await send('url', { url });
      await run(
        `void (window.problems = [], addEventListener('error', (it) => problems.push(it.message)))`,
      );
      return {
        run,
        async click(point) {
          await act(
            'pointer',
            { type: 'pointerMove', ...at(point) },
            { type: 'pointerDown', button: 0 },
          );
          // A press takes time, in which the page is drawn again.
          await act('pointer', { type: 'pause', duration: 50 }, { type: 'pointerUp', button: 0 });
        },
        async press(chord) {
          const values = chord.split(/\+(?=.)/).map((key) => KEYS[key] ?? key);
          const all = (type: string) => values.map((value) => ({ type, value }));
          await act('key', ...all('keyDown'), ...all('keyUp').reverse());
        },
        screenshot: async () => Buffer.from(await send('screenshot'), 'base64'),
        close: () => run('window.problems'),
      };
    },
    async close() {
      await request(`session/${sessionId}`, undefined, 'DELETE').finally(stop);
    },
  };
}
