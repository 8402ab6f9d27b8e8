import type { Tree } from '@angular-devkit/schematics';
import type ts from 'typescript';
import { DateSetup } from './providers/date-setup';
import { ProviderReader } from './providers/read-providers';
import type { Scope } from './scope';
import { readTemplates, type Template } from './sources/templates';
import { isSpec, WorkspaceSources } from './sources/workspace-sources';

/** What a migration has read of the workspace, before it changes anything. */
export interface Survey {
  readonly scope: Scope;
  readonly sources: WorkspaceSources;
  /** The sources and the templates that can run together with the project. */
  readonly files: readonly ts.SourceFile[];
  readonly templates: readonly Template[];
  /** The project's own specs. */
  readonly specs: readonly ts.SourceFile[];
  readonly providers: ProviderReader;
  readonly setup: DateSetup;
}

export function surveyWorkspace(tree: Tree, scope: Scope): Survey {
  const sources = new WorkspaceSources(tree, scope.projects, scope.project);
  const files = sources.appSources.filter(({ fileName }) => scope.concerns(fileName));
  const providers = new ProviderReader(sources, files);
  return {
    scope,
    sources,
    files,
    templates: readTemplates(tree, sources).filter(({ path }) => scope.concerns(path)),
    specs: sources.sources.filter(({ fileName }) => isSpec(fileName) && scope.owns(fileName)),
    providers,
    setup: new DateSetup(sources, providers),
  };
}
