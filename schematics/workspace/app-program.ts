import type { Tree } from '@angular-devkit/schematics';
import { type Project, workspacePath } from './projects';
import { SourceProgram } from './source-program';

/** An application's own sources, as far as its entry point reaches them. */
export class AppProgram extends SourceProgram {
  /** The entry point's path. */
  readonly main: string;

  constructor(tree: Tree, project: Project) {
    const { browser, main, tsConfig } = project.buildOptions;
    const entry = workspacePath(String(browser ?? main ?? `${project.sourceRoot}/main.ts`));
    super(tree, [entry], workspacePath(String(tsConfig ?? 'tsconfig.json')));
    this.main = entry;
  }
}
