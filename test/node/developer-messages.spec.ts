import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { findAll, parseSource } from '../../schematics/source/syntax';
import { ROOT } from '../../scripts/run.mjs';

const TELLS_DEVELOPER = /(^|\.)(report|fail|invalid|wrongAnswer|\w*Error)$/;
/** A short code such as "plugin x failed in y" has fewer. */
const WORDS_OF_A_SENTENCE = 6;

/** The sentences of a module that go to a developer and stay in a production build. */
function shippedSentences(text: string): string[] {
  const isForDeveloper = (node: ts.Node) =>
    (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
    TELLS_DEVELOPER.test(node.expression.getText());
  const isGuard = (node: ts.Node) =>
    ts.isBinaryExpression(node) && node.left.getText() === 'DEV_MODE';
  const isText = (node: ts.Node): node is ts.Node =>
    ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
  return findAll(parseSource(text), isText)
    .filter((node) => ts.findAncestor(node, isForDeveloper) && !ts.findAncestor(node, isGuard))
    .map((node) => node.getText())
    .filter((sentence) => sentence.split(' ').length > WORDS_OF_A_SENTENCE);
}

describe('Explanations for developers', () => {
  it('are found where no DEV_MODE guards them', () => {
    const sentence = `'this is a long explanation of a mistake'`;
    expect(shippedSentences(`report(${sentence}); report(DEV_MODE && ${sentence});`)).toEqual([
      sentence,
    ]);
  });

  it('are all left out of a production build', () => {
    const core = join(ROOT, 'core');
    const modules = readdirSync(core, { recursive: true, encoding: 'utf8' }).filter(
      (file) => /(?<!\.spec|\.fixture)\.ts$/.test(file) && !file.startsWith('testing'),
    );
    const sentencesOf = (file: string) => shippedSentences(readFileSync(join(core, file), 'utf8'));
    expect(modules.flatMap(sentencesOf)).toEqual([]);
  });
});
