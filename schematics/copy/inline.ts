import ts from 'typescript';
import {
  findMetadata,
  findProperty,
  parseSource,
  propertyValue,
  removeNode,
  replaceNode,
} from '../source/syntax';
import { applyEdits, type Edit } from '../source/text-file';

/** The properties that name a component's files, by the property that holds the text itself. */
const URL_PROPERTIES = { template: ['templateUrl'], styles: ['styleUrl', 'styleUrls'] };

/** Moves the files that a component names for its markup or styles into its source, or drops them. */
export function inlineResource(
  text: string,
  resource: keyof typeof URL_PROPERTIES,
  contentOf: (file: string) => string | undefined,
): string {
  const inline = (metadata: ts.ObjectLiteralExpression, property: string): Edit | [] => {
    const member = findProperty(metadata, property);
    const value = propertyValue(metadata, property);
    if (!member || !value) return [];

    const urls = ts.isArrayLiteralExpression(value) ? [...value.elements] : [value];
    if (!urls.every(ts.isStringLiteral)) return [];

    const contents = urls.flatMap((url) => contentOf(url.text.replace(/^\.\//, '')) ?? []);
    if (!contents.length) return removeNode(member);
    // The stylesheets stay apart, since the CLI's size budget applies to each.
    const literals = contents.map((content) => toLiteral(content)).join(', ');
    return replaceNode(member, `${resource}: ${contents.length > 1 ? `[${literals}]` : literals}`);
  };
  const edits = findMetadata(parseSource(text), 'Component').flatMap((metadata) =>
    URL_PROPERTIES[resource].flatMap((property) => inline(metadata, property)),
  );
  return applyEdits(text, edits);
}

/** A template literal that holds some lines. Editors find conflict markers only at a line's start. */
export function toLiteral(content: string, indent = '    '): string {
  const body = content.replace(/\\|`|\$\{/g, '\\$&').replace(/^(?=.)(?![<=>]{7})/gm, indent);
  return `\`\n${body}${indent.slice(indent.length / 2)}\``;
}
