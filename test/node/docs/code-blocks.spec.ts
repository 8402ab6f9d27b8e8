import { basename, join } from 'node:path';
import ts from 'typescript';
import { folderWith, REPOSITORY } from '../../../schematics/workspace.fixture';
import { type CodeBlock, codeBlocksOf, generatedFor } from './code-blocks.fixture';
import { parsePage, readManual } from './pages.fixture';

/** AG Grid is no dependency of the checkout. The end-to-end specs build the block that uses it. */
const needsLibrary = ({ imports }: CodeBlock) =>
  imports.some((module) => module.startsWith('ag-grid-'));

/** Such a block would change the types of all the others, so it is compiled apart. */
const changesTypes = ({ code }: CodeBlock) => /^declare module 'smk-datepicker'/m.test(code);

/** Compiles blocks in one program, and gives each fault with its page and line. */
async function faultsIn(blocks: readonly CodeBlock[]): Promise<string[]> {
  // With no `paths`, 'smk-datepicker' resolves through package.json's exports to the build.
  const compilerOptions = { paths: {}, moduleDetection: 'force' };
  const config = { extends: join(REPOSITORY, 'tsconfig.json'), compilerOptions, include: ['.'] };
  const files: Record<string, string> = { 'tsconfig.json': JSON.stringify(config) };
  const apps: string[] = [];
  for (const [index, block] of blocks.entries()) {
    const generated = await generatedFor(block);
    const key = JSON.stringify(generated);
    const app = apps.includes(key) ? apps.indexOf(key) : apps.push(key) - 1;
    for (const [path, text] of Object.entries(generated)) files[`${app}/${path}`] = text;
    files[`${app}/block-${index}.ts`] = block.code;
  }

  const { createCompilerHost, NgtscProgram, readConfiguration } =
    await import('@angular/compiler-cli');
  const { rootNames, options, errors } = readConfiguration(folderWith(files));
  const program = new NgtscProgram(rootNames, options, createCompilerHost({ options }));
  return [
    ...errors,
    ...program.getTsSyntacticDiagnostics(),
    ...program.getTsSemanticDiagnostics(),
    ...program.getNgSemanticDiagnostics(),
  ].map(({ file, start = 0, messageText }) => {
    const block = blocks[Number(/^block-(\d+)\.ts/.exec(basename(file?.fileName ?? ''))?.[1])];
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    const place = block ? `${block.page}:${block.line + line}` : `${file?.fileName}:${line}`;
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}

const SAMPLE = 'sample.md';
const sampleBlock = (type: string) => `\`\`\`ts
import { Component, signal } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';
@Component({ imports: [Datepicker], template: '<app-datepicker [value]="value()" />' })
export class Sample { value = signal<${type} | null>(null); }
\`\`\``;

describe("the manual's code", () => {
  let blocks: CodeBlock[];
  let faults: string[];

  beforeAll(async () => {
    const range = sampleBlock('{ start: Date; end: Date }');
    const command = '```sh\nng g smk-datepicker:picker --mode range\n```';
    const sample = await parsePage(SAMPLE, [range, command, range].join('\n'));
    blocks = (await readManual()).flatMap(codeBlocksOf).filter((block) => !needsLibrary(block));
    faults = await faultsIn([...blocks.filter((b) => !changesTypes(b)), ...codeBlocksOf(sample)]);
    for (const block of blocks.filter(changesTypes)) faults.push(...(await faultsIn([block])));
  }, 600_000);

  it('compiles with strict templates, against the built package and generated components', () => {
    const own = faults.filter((fault) => !fault.startsWith(SAMPLE));
    expect(blocks.length).toBeGreaterThan(0);
    expect(own.length)
      .withContext(`\n${own.join('\n')}\n`)
      .toBe(0);
  });

  it("is reported by page and line where it does not fit the page's commands so far", () => {
    expect(faults.filter((fault) => fault.startsWith(SAMPLE))).toEqual([
      jasmine.stringMatching(/^sample\.md:4: Type .* is not assignable/),
    ]);
  });
});
