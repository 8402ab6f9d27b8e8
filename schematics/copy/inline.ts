import ts from 'typescript';
import {
  findMetadata,
  findProperty,
  parseSource,
  propertyValue,
  replaceNode,
} from '../source/syntax';
import { applyEdits, type Edit } from '../source/text-file';

/** Moves the files that a component names in `property` into its source, or drops them. */
export function inlineResource(
  text: string,
  property: 'templateUrl' | 'styleUrl',
  contentOf: (file: string) => string | undefined,
): string {
  const edits = findMetadata(parseSource(text), 'Component').flatMap((metadata): Edit | [] => {
    const member = findProperty(metadata, property);
    const url = propertyValue(metadata, property);
    if (!member || !url || !ts.isStringLiteral(url)) return [];

    const content = contentOf(url.text.replace(/^\.\//, ''));
    if (content === undefined) {
      return { start: member.pos, end: member.end + (text[member.end] === ',' ? 1 : 0), text: '' };
    }
    const body = content.replace(/\\|`|\$\{/g, '\\$&').replace(/^(?=.)/gm, '    ');
    return replaceNode(
      member,
      `${property === 'styleUrl' ? 'styles' : 'template'}: \`\n${body}  \``,
    );
  });
  return applyEdits(text, edits);
}
