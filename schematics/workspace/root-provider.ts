import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addImport, callsOf } from '../source/imports';
import { append, appendToProperty, propertyValue } from '../source/syntax';
import { type Edit, editFile } from '../source/text-file';
import { AppProgram } from './app-program';
import { findRoot, type Root } from './bootstrap';
import { namesOf, type Project, readProjects, selectProject } from './projects';

const PROVIDE = 'provideDatepicker';

/** What a change can use of the file that holds `provideDatepicker()`. */
export interface ProviderFile {
  readonly path: string;
  readonly app?: AppProgram;
  /** The options that the call has already. */
  readonly options?: ts.ObjectLiteralExpression;
  /** Imports a value, and returns the name to use for it. */
  use(name: string, module: string): string;
}

/** New properties for the options and edits to existing ones, or why the change is not safe. */
export type ProviderChange = (
  file: ProviderFile,
) => { properties?: string[]; edits?: Edit[] } | string;

/**
 * Makes sure that an application calls `provideDatepicker()`, once, and changes its options if
 * asked. Where that cannot be done safely, nothing is touched and the manual step is printed.
 */
export function provideAtRoot(
  tree: Tree,
  context: SchematicContext,
  projectName: string | undefined,
  change?: ProviderChange,
): boolean {
  const projects = readProjects(tree);
  const apps = projects.filter(({ isLibrary }) => !isLibrary);
  const project = selectProject(projects, projectName) ?? selectProject(apps);
  let obstacle: string | undefined = 'No application was found in angular.json.';
  if (project?.isLibrary) obstacle = `"${project.name}" is a library, which has no root providers.`;
  else if (project) obstacle = editProviders(tree, project, change);
  else if (apps.length) obstacle = `No --project says which application: ${namesOf(apps)}.`;

  if (obstacle) context.logger.warn(manualStep(obstacle, change));
  return !obstacle;
}

function manualStep(obstacle: string, change?: ProviderChange): string {
  const imports: string[] = [];
  const use = (name: string, module: string) => {
    imports.push(`  import { ${name} } from '${module}';`);
    return name;
  };
  const provide = use(PROVIDE, 'smk-datepicker');
  const result = change?.({ path: '/index.ts', use });
  const options = typeof result === 'object' ? `{ ${result.properties?.join(', ')} }` : '';
  return [
    `${obstacle} Make this change to the app's providers yourself:`,
    '',
    ...imports,
    '',
    `  providers: [${provide}(${options})]`,
  ].join('\n');
}

/** Returns the obstacle, if there is one. */
function editProviders(tree: Tree, project: Project, change?: ProviderChange): string | undefined {
  const app = new AppProgram(tree, project);
  const calls = app.sources.flatMap((source) => callsOf(source, PROVIDE, 'smk-datepicker'));
  // A second call, with no options, could override the first.
  if (calls.length && !change) return undefined;

  const root = findRoot(app);
  if (!root) {
    const garbled = app.sources.find(({ text }) => /[\0\uFFFD]/.test(text));
    const cause = garbled ? `: ${garbled.fileName.slice(1)} is not UTF-8 text` : '';
    return `The app's providers could not be found from ${app.main.slice(1)}${cause}.`;
  }
  const providers = ts.isObjectLiteralExpression(root) && propertyValue(root, 'providers');
  const call = providers
    ? app.items(providers).findLast((node) => calls.some((c) => c === node))
    : undefined;
  if (!call && calls.length) {
    return `${PROVIDE}() is called in ${calls[0].getSourceFile().fileName.slice(1)}, but not directly in the app's providers.`;
  }

  const [argument] = call && ts.isCallExpression(call) ? call.arguments : [];
  const resolved = argument && app.resolve(argument);
  const options = resolved && ts.isObjectLiteralExpression(resolved) ? resolved : undefined;
  if (resolved && (!options || options.properties.some(ts.isSpreadAssignment))) {
    return `The options of ${PROVIDE}() are computed.`;
  }

  const source = (options ?? call ?? root).getSourceFile();
  const edits: Edit[] = [];
  const use = (name: string, module: string) => {
    const imported = addImport(source, name, module);
    edits.push(...imported.edits);
    return imported.name;
  };
  const provide = call ? undefined : use(PROVIDE, 'smk-datepicker');
  const result = change?.({ app, path: source.fileName, options, use }) ?? {};
  if (typeof result === 'string') return result;

  const { properties = [] } = result;
  const literal = properties.length ? `{ ${properties.join(', ')} }` : '';
  if (options) edits.push(...(result.edits ?? []), ...append(options, ...properties));
  else if (call) edits.push({ start: call.end - 1, text: literal });
  else edits.push(...addProvider(root, `${provide}(${literal})`));
  try {
    editFile(tree, source.fileName, edits);
    return undefined;
  } catch (error) {
    if (error instanceof SchematicsException) return error.message;
    throw error;
  }
}

function addProvider(root: Root, provider: string): Edit[] {
  return ts.isObjectLiteralExpression(root)
    ? appendToProperty(root, 'providers', provider)
    : [{ start: root.arguments[0].end, text: `, { providers: [${provider}] }` }];
}
