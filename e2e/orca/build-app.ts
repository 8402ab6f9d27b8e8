import { join } from 'node:path';
import { frozenVersions, RELEASES } from '../../scripts/releases';
import { serve } from '../support/serve';
import { Workspace } from '../support/workspace';

/** The folders of the app that hold copies: newly generated ones, and each frozen release's. */
export const COPIES = ['new', ...frozenVersions()];

const APP = `
import { NgComponentOutlet } from '@angular/common';
import { Component } from '@angular/core';
${COPIES.map((name, index) => `import { Pickers as Pickers${index} } from './${name}/pickers';`).join('\n')}

const PICKERS: Record<string, object> = {
  ${COPIES.map((name, index) => `'${name}': Pickers${index},`).join('\n')}
};

@Component({
  selector: 'app-root',
  imports: [NgComponentOutlet],
  template: '<ng-container *ngComponentOutlet="$any(pickers)" />',
})
export class App {
  protected readonly pickers = PICKERS[new URLSearchParams(location.search).get('copy')!];
}
`;

/** Builds `app/pickers.ts` with the packed checkout, and gives the URL that serves it. */
export async function buildApp(): Promise<string> {
  const workspace = await Workspace.open({ angular: 22 });
  await workspace.addDatepicker();
  await workspace.generate('picker', 'new/datepicker');
  await workspace.generate('picker', 'new/range-picker', '--presets');
  await workspace.generate('picker', 'new/visit', '--slots');
  await workspace.generate('timepicker', 'new/time-field');
  for (const version of frozenVersions()) {
    workspace.copy(`${RELEASES}/${version}/src/app`, `src/app/${version}`);
    workspace.remove(`src/app/${version}/app.config.ts`);
  }
  for (const name of COPIES) workspace.copy('e2e/orca/app', `src/app/${name}`);
  workspace.write('src/app/app.ts', APP);
  workspace.allowLargeBundle();
  return serve(join((await workspace.build()).folder, 'browser'));
}
