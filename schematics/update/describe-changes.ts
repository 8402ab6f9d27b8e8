import { languageOf, mergeText } from '../merge/merge-text';
import type { Match } from './match-parts';
import { bareSource, type Part } from './part';
import { unifiedDiff } from './unified-diff';

/** The changes from the original to the user's files or to the templates, as diffs. */
export function describeChanges(matches: readonly Match[], side: 'yours' | 'latest'): string[] {
  const lines = matches.flatMap((match) => {
    if (side === 'yours' && !match.original) return [];
    const [before, after] = [textsOf(match.original), textsOf(match[side])];
    return [...new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
      const [old, now] = [before.get(key), after.get(key)];
      if (!now) return `--- ${old?.path} (deleted)`;
      // The original in the other's layout, so that the diff has nothing but edits.
      const base = old
        ? mergeText(languageOf(key), { original: now.text, yours: now.text, latest: old.text })
        : { text: '', applied: 1 };
      if (!base.applied) return [];
      return [`--- ${now.path}${old ? '' : ' (new)'}`, ...unifiedDiff(base.text, now.text)];
    });
  });
  return lines.length ? lines : ['None.'];
}

/** A part's texts, under keys that stay when a file is inlined or gets another extension. */
function textsOf(part?: Part): Map<string, { path: string; text: string }> {
  if (!part) return new Map();
  const { path, markup, sheets } = part;
  const styles = sheets.map((sheet, index) => {
    const key = `${sheet.name ?? index}.${sheet.path?.endsWith('.sass') ? 'sass' : 'css'}`;
    return [key, { path: sheet.path ?? `${path} (styles)`, text: sheet.text }] as const;
  });
  return new Map([
    ['.ts', { path, text: bareSource(part) }],
    ...(markup
      ? [['.html', { path: markup.path ?? `${path} (template)`, text: markup.text }] as const]
      : []),
    ...styles,
  ]);
}
