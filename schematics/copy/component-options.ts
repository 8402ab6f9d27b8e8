import { SchematicsException, strings, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { checkLibrary } from '../looks/libraries';
import { componentDefaults } from '../workspace/component-defaults';
import { type DestinationOptions, resolveDestination } from '../workspace/destination';
import { testModuleOf } from '../workspace/habits';
import type { Project } from '../workspace/projects';
import { type CopySettings, invalidSetting, STYLES, type Ui } from './settings';
import { valueTypeSettings } from './value-types';

/** The options that the component generators share with `ng generate component`. */
export interface ComponentOptions
  extends
    DestinationOptions,
    Partial<
      Pick<
        CopySettings,
        'selector' | 'type' | 'style' | 'inlineStyle' | 'inlineTemplate' | 'skipTests' | 'valueType'
      >
    > {
  readonly ui?: Ui | 'plain';
  readonly attach?: boolean;
  readonly prefix?: string;
  readonly flat?: boolean;
  readonly module?: string;
  readonly export?: boolean;
}

/** A copy's place and settings. */
export interface Plan {
  readonly project?: Project;
  /** The folder that the name was resolved in. */
  readonly parent: string;
  readonly directory: string;
  /** The start of the selector, and of those of its companions. */
  readonly prefix: string;
  readonly settings: CopySettings;
}

type Defaults = Partial<ComponentOptions> & { addTypeToClassName?: boolean };

/** Completes the options from the workspace's settings for Angular's own components. */
export function planCopy(
  tree: Tree,
  template: CopySettings['template'],
  options: ComponentOptions,
): Plan {
  const { name, parent, folder, project } = resolveDestination(tree, options);
  const given = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  const all: Defaults = { ...componentDefaults(tree, project), ...given };

  const prefix = all.prefix ?? project?.prefix ?? 'app';
  const type = all.type ? strings.dasherize(all.type) : undefined;
  const settings: CopySettings = {
    template,
    name,
    selector: options.selector ?? (prefix ? `${prefix}-${name}` : name),
    type,
    classSuffix: type && all.addTypeToClassName !== false ? strings.classify(type) : undefined,
    style: all.style ?? 'css',
    inlineStyle: all.inlineStyle || undefined,
    inlineTemplate: all.inlineTemplate || undefined,
    skipTests: all.skipTests || undefined,
    testImports: all.skipTests ? undefined : testModuleOf(tree, project),
    ...valueTypeSettings(tree, project, options.valueType),
    ui: options.ui === 'plain' ? undefined : options.ui,
    attach: options.attach || undefined,
  };

  // The schema checks the option, but nothing checks the workspace's default.
  if (!STYLES.includes(settings.style)) {
    throw new SchematicsException(
      `The workspace's default style for components, ${JSON.stringify(settings.style)}, is not one of ${STYLES.join(', ')}. Add --style.`,
    );
  }
  const invalid = invalidSetting(settings);
  if (invalid) {
    throw new SchematicsException(
      `${invalid}. Start with a letter, and use letters, digits and dashes.`,
    );
  }
  if (
    settings.inlineStyle &&
    settings.style !== 'none' &&
    project?.buildOptions['inlineStyleLanguage'] === 'sass'
  ) {
    throw new SchematicsException(
      'This project reads inline styles as indented Sass, which the templates are not written in. Add --no-inline-style.',
    );
  }
  if (settings.ui) checkLibrary(tree, settings.ui);
  const directory = folder ?? (all.flat ? parent : posix.join(parent, name));
  return { project, parent, directory, prefix, settings };
}
