import ts from 'typescript';

/** A doc comment, with each text on one line. */
export interface DocComment {
  /** The first paragraph. Later ones are for those who read the code. */
  readonly summary: string;
  /** The text of each tag with this name. */
  tags(name: string): string[];
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

export function docCommentOf(node: ts.Node): DocComment {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.getText() ?? '';
  const [text, ...tags] = comment.replace(/^\/\*\*|\*\/$|^ *\*(?!\/)/gm, '').split(/\s@(?=\w)/);
  return {
    summary: oneLine(text.trim().split(/\n\s*\n/)[0]),
    tags: (name) =>
      tags
        .filter((tag) => tag.split(/\s/)[0] === name)
        .map((tag) => oneLine(tag.slice(name.length))),
  };
}

/** Reads tags of the form `@tag name meaning`. A name with no meaning counts as not described. */
export function namedTags(node: ts.Node, tag: string): Map<string, string> {
  return new Map(
    docCommentOf(node)
      .tags(tag)
      .map((text) => text.split(/ (.*)/))
      .flatMap(([name, meaning]) => (meaning ? [[name, meaning] as const] : [])),
  );
}

/** The summary, and a link for each `@see docs/page.md#heading`. */
export function meaningOf(node: ts.Node): string {
  const { summary, tags } = docCommentOf(node);
  const links = tags('see').map((target) => {
    const topic = /([\w-]+)(?:\.md)?$/.exec(target)?.[1].replaceAll('-', ' ');
    return `See [${topic}](${target.replace(/^docs\//, '../')}).`;
  });
  return [summary, ...links].join(' ').trim();
}
