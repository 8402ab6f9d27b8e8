import type { Major } from './toolchain';
import { Workspace } from './workspace';

/** A new app with Angular Material and its adapter for Moment. */
export function openMaterialWorkspace(angular: Major): Promise<Workspace> {
  return Workspace.open({
    angular,
    packages: {
      '@angular/cdk': '*',
      '@angular/material': '*',
      '@angular/material-moment-adapter': '*',
      moment: '2.31.0',
    },
  });
}
