import { type Rule, strings } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { exportedNames, renameSource, siblingPaths } from '../copy/rename-source';
import { withTestImports } from '../copy/test-imports';
import { type Files, installedRelease } from '../installed-package';
import { relativeImport } from '../source/imports';
import { appendToProperty, propertyValue } from '../source/syntax';
import { printAtEnd } from '../usage';
import { componentDefaults } from '../workspace/component-defaults';
import { createFiles } from '../workspace/create-files';
import { addPeerDependencies, checkAngularVersion } from '../workspace/dependencies';
import { type DestinationOptions, importLine, resolveDestination } from '../workspace/destination';
import { testModuleOf } from '../workspace/habits';
import { provideAtRoot, type ProviderChange } from '../workspace/root-provider';
import { pickersWithoutPlugins } from './pickers-without-plugins';

interface PluginOptions extends DestinationOptions {
  readonly kind: string;
  readonly injectable?: boolean;
  readonly provide?: boolean;
  readonly flat?: boolean;
  readonly skipTests?: boolean;
}

/** `ng generate smk-datepicker:plugin`. The result is the user's alone, so it gets no record. */
export default function plugin(options: PluginOptions): Rule {
  return (tree, context) => {
    checkAngularVersion(tree);
    const { name: given, parent, folder, project } = resolveDestination(tree, options);
    const name = given.replace(/-plugin$/, '');
    const directory = folder ?? (options.flat ? parent : posix.join(parent, given));
    const file = `${name}${componentDefaults(tree, project)['type'] ? '.' : '-'}plugin`;
    const skipTests = options.skipTests ?? project?.defaultsFor('service')['skipTests'];

    const files = new Map(renderPlugin(options, name, file));
    const spec = `${file}.spec.ts`;
    const testModule = testModuleOf(tree, project);
    if (skipTests) files.delete(spec);
    else if (testModule) files.set(spec, withTestImports(files.get(spec) ?? '', testModule));
    addPeerDependencies(tree, project);
    createFiles(tree, context, directory, files);

    const path = posix.join(directory, `${file}.ts`);
    const symbol = `${(options.injectable ? strings.classify : strings.camelize)(name)}Plugin`;
    const call = options.injectable ? '' : '()';
    const lacking = pickersWithoutPlugins(tree, project);
    if (
      options.provide &&
      provideAtRoot(tree, context, project?.name, register(symbol, call, path))
    ) {
      return printAtEnd(context, [
        `${symbol} is in provideDatepicker(), so every picker ${lacking.length ? 'is given' : 'uses'} it.`,
        ...lacking,
      ]);
    }
    printAtEnd(context, [
      'Use the plugin:',
      '',
      `  ${importLine({ project, parent }, symbol, path)}`,
      '',
      `  In every picker:  provideDatepicker({ plugins: [${symbol}${call}] })`,
      `  In one picker:    plugins = [${symbol}${call}];  and  <app-datepicker [plugins]="plugins" />`,
      ...lacking,
    ]);
  };
}

function renderPlugin({ kind, injectable }: PluginOptions, name: string, file: string): Files {
  const templates = installedRelease.templates(`plugins/${kind}`);
  const form = injectable ? 'injectable' : 'plugin';
  const files = new Map(['.ts', '.spec.ts'].map((end) => [form + end, file + end]));
  const names = new Map(
    exportedNames(templates.get(`${form}.ts`) ?? '').map((old) => [
      old,
      old.replace(/^example|Example/, (word) =>
        word === 'example' ? strings.camelize(name) : strings.classify(name),
      ),
    ]),
  );
  return new Map(
    [...files].map(([from, to]) => [
      to,
      renameSource(templates.get(from) ?? '', names, siblingPaths(files)),
    ]),
  );
}

function register(symbol: string, call: string, path: string): ProviderChange {
  return ({ app, options, path: configPath, use }) => {
    const list = options && propertyValue(options, 'plugins');
    if (list && app?.items(list).some((item) => app?.sourceOf(item) === path)) return {};
    const entry = use(symbol, relativeImport(posix.dirname(configPath), path)) + call;
    return options && list
      ? { edits: appendToProperty(options, 'plugins', entry) }
      : { properties: [`plugins: [${entry}]`] };
  };
}
