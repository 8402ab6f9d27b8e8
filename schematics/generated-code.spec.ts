import type { Tree } from '@angular-devkit/schematics';
import { problemsIn } from './compile.fixture';
import { VALUE_TYPES } from './copy/value-types';
import { appWith, LIBRARIES } from './looks/libraries.fixture';
import { changedFiles, run } from './workspace.fixture';

type Command = [schematic: string, options: object];

const MODES = [
  'single',
  'range',
  'multiple',
  'week',
  'month',
  'quarter',
  'year',
  'week-range',
  'month-range',
  'quarter-range',
  'year-range',
];
const KINDS = ['validation', 'rendering', 'keyboard', 'formatting', 'events'];
/** Names of globals, of imports from Angular and the core, and of the copy's own declarations. */
const AWKWARD = [
  'date',
  'component',
  'smk-datepicker',
  'datepicker-options',
  'datepicker-calendar',
  'datepicker-harness',
  'test-host',
];

/** By the time of this one, the app imports `dayjs/esm`. */
const OWN_DAYJS = { name: 'own-dayjs', valueType: 'dayjs', mode: 'range' };

const COMMANDS: Command[] = [
  ['ng-add', { locale: 'pt-BR' }],
  ['picker', { name: 'all', presets: true, time: true, path: 'src/app/first' }],
  ['picker', { name: 'stay', vertical: true, presets: true, time: true, type: 'component' }],
  ['picker', { name: 'inline-stay', vertical: true, inlineTemplate: true, inlineStyle: true }],
  ['picker', { name: 'plain-stay', vertical: true, mode: 'multiple', style: 'none' }],
  ...Object.keys(VALUE_TYPES).flatMap((valueType, index): Command[] => [
    ['picker', { name: `${valueType}-value`, valueType, mode: MODES[index] }],
    ['picker', { name: `${valueType}-time`, valueType, time: true, skipTests: true }],
    ['timepicker', { name: `${valueType}-clock`, valueType }],
  ]),
  ...['picker', 'presets', 'timepicker'].flatMap((schematic) =>
    [
      { inlineTemplate: true, inlineStyle: true },
      { style: 'none', flat: true, prefix: '' },
      { style: 'sass', type: 'component', selector: 'my-own' },
    ].map((options, index): Command => [
      schematic,
      { name: `my-${schematic}${index}`, ...options },
    ]),
  ),
  ...['plain', 'material', 'bootstrap', 'tailwind'].flatMap((ui): Command[] => [
    ['picker', { name: `${ui}-all`, ui, presets: true, time: true, vertical: true }],
    ['picker', { name: `${ui}-popup`, ui, attach: true, time: true, valueType: 'iso' }],
    ['picker', { name: `${ui}-bare`, ui, style: 'none', inlineTemplate: true, mode: 'month' }],
    ['picker', { name: `${ui}-visit`, ui, slots: true, valueType: 'temporal' }],
    ['picker', { name: `${ui}-book`, ui, slots: true, attach: true, vertical: true }],
    ['picker', { name: `${ui}-lazy`, ui, lazy: true, presets: true, time: true, vertical: true }],
    [
      'picker',
      { name: `${ui}-late`, ui, lazy: true, attach: true, slots: true, inlineStyle: true },
    ],
    ['picker', { name: `${ui}-lean`, ui, features: ['none'], time: true, vertical: true }],
    ['picker', { name: `${ui}-days`, ui, features: ['plugins'], mode: 'multiple', attach: true }],
    ['timepicker', { name: `${ui}-times`, ui, attach: true, inlineStyle: true }],
  ]),
  [
    'picker',
    { name: 'bare-lazy', lazy: true, style: 'none', inlineTemplate: true, type: 'component' },
  ],
  ['timepicker', { name: 'alarm', timeOnly: true }],
  ['timepicker', { name: 'plain-alarm', timeOnly: true, valueType: 'temporal' }],
  ...AWKWARD.map((name): Command => ['picker', { name, presets: true, path: 'src/app/awkward' }]),
  ['picker', OWN_DAYJS],
  ...KINDS.flatMap((kind): Command[] => [
    ['plugin', { name: kind, kind, provide: true }],
    ['plugin', { name: `plugins/my ${kind}`, kind, injectable: true, provide: true }],
  ]),
];

/** A component of the lines that a command prints. */
function componentFrom(output: string): string {
  const lines = (pattern: RegExp) => output.match(pattern)?.join('\n');
  return `import { Component as Host } from '@angular/core';
${lines(/import \{.*|import type .*/g)}

@Host({ ${lines(/imports: .*/g)} template: \`${lines(/^ *<.*>$/gm)}\` })
export class Printed {
${lines(/.* = signal.*/g)}
}
`;
}

describe('generated code', () => {
  let workspace: Tree;
  beforeAll(async () => {
    workspace = await appWith(LIBRARIES);
    for (const [index, [schematic, options]] of COMMANDS.entries()) {
      if (options === OWN_DAYJS) workspace.create('src/app/dates.ts', `import 'dayjs/esm';\n`);
      const { tree, output } = await run(schematic, options, workspace);
      workspace = tree;
      if (output.includes('[(value)]=') && schematic !== 'presets') {
        workspace.create(`src/app/printed${index}.ts`, componentFrom(output));
      }
    }
  }, 180_000);

  it('compiles with strict templates and passes the recommended lint rules, for every option, as do the printed lines', async () => {
    expect(await problemsIn(workspace)).toBe('');
  }, 300_000);

  it('is up to date', async () => {
    expect(changedFiles(workspace, (await run('update', {}, workspace)).tree)).toEqual([]);
  }, 60_000);
});
