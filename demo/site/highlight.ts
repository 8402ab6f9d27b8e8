import { createHighlighter, type ShikiTransformer } from 'shiki';

/** Gives the HTML of a block of code. */
export type Highlight = (code: string, language: string, changes: ShikiTransformer[]) => string;

const THEME = 'github-dark-default';

/** The grammar for each language of the manual. Angular's also colour the templates. */
const GRAMMARS: Record<string, string> = {
  css: 'css',
  diff: 'diff',
  html: 'angular-html',
  json: 'json',
  sh: 'shellscript',
  ts: 'angular-ts',
};

export async function loadHighlight(): Promise<Highlight> {
  const shiki = await createHighlighter({ themes: [THEME], langs: Object.values(GRAMMARS) });
  return (code, language, transformers) =>
    shiki.codeToHtml(code, {
      lang: GRAMMARS[language] ?? 'text',
      theme: THEME,
      transformers,
      // On a busy machine, a time limit would leave some lines without colours.
      tokenizeTimeLimit: 0,
    });
}
