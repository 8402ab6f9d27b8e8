import ts from 'typescript';

/** A class in a report, with its `// kind: names` lines. */
interface ReportedClass {
  readonly name: string;
  readonly base?: string;
  readonly isExported: boolean;
  readonly lines: readonly { readonly kind: string; readonly names: readonly string[] }[];
}

const NOT_INHERITED = ['selector', 'exportAs'];
const REQUIRED = ' (required)';

/** What templates and styles can use of a released report's directives, and not of today's. */
export function directiveBreaks(releasedReport: string, currentReport: string): string[] {
  const [released, current] = [releasedReport, currentReport].map(directivesIn);

  return [...released].flatMap(([directive, before]) => {
    const after = current.get(directive) ?? new Map<string, boolean>();
    // `[smkAction]` matches all that `button[smkAction]` did.
    const isKept = (name: string) =>
      after.has(name) || after.has(name.replace(/^(selector: )\w+\[/, '$1['));
    return [
      ...[...before.keys()].filter((name) => !isKept(name)).map((name) => `${name} is gone`),
      ...[...after.keys()]
        .filter((name) => before.size && after.get(name) && !before.get(name))
        .map((name) => `${name} is now required`),
    ].map((found) => `${directive} ${found}`);
  });
}

/** For each exported class, its names such as `inputs: value`, and whether each is required. */
function directivesIn(report: string): Map<string, Map<string, boolean>> {
  const classes = classesIn(report);

  const namesOf = ({ base, lines }: ReportedClass, isBase = false): [string, boolean][] => {
    const parents = classes.filter(({ name }) => name === base);
    if (parents.length > 1) throw new Error(`Several base classes are named ${base}.`);
    const own = lines
      .filter(({ kind }) => !(isBase && NOT_INHERITED.includes(kind)))
      .flatMap(({ kind, names }) =>
        names.map((name): [string, boolean] => [
          `${kind}: ${name.replace(REQUIRED, '')}`,
          name.endsWith(REQUIRED),
        ]),
      );
    return [...parents.flatMap((parent) => namesOf(parent, true)), ...own];
  };
  return new Map(
    classes.filter(({ isExported }) => isExported).map((one) => [one.name, new Map(namesOf(one))]),
  );
}

function classesIn(report: string): ReportedClass[] {
  return report.split(/^# /m).flatMap((section) =>
    section.split('\n\n').flatMap((block) => {
      const source = ts.createSourceFile('block.d.ts', block, ts.ScriptTarget.Latest);
      const declaration = source.statements.find(ts.isClassDeclaration);
      if (!declaration?.name) return [];
      const { ExtendsKeyword } = ts.SyntaxKind;
      const parent = declaration.heritageClauses?.find(({ token }) => token === ExtendsKeyword);
      return {
        name: /^\/\/ exported as (\w+)/.exec(block)?.[1] ?? declaration.name.text,
        base: parent?.types[0].expression.getText(source),
        isExported: !section.startsWith('Not exported'),
        lines: Array.from(block.matchAll(/^\/\/ ([\w-]+): (.+)/gm), ([, kind, names]) => ({
          kind,
          names: names.split(', '),
        })),
      };
    }),
  );
}
