import type { WorkspaceOptions } from './workspace';

/** A server-rendered app with the libraries that a picker most often stands in. */
export const SURROUNDINGS: WorkspaceOptions = {
  angular: 22,
  flags: ['--ssr', '--test-runner=karma'],
  packages: {
    '@angular/cdk': '*',
    '@angular/material': '*',
    bootstrap: '5.3.8',
    'zone.js': '0.16.0',
  },
  // The pinned builder asks for a release of @angular/ssr that is not published.
  pins: { '@angular/build': '22.3.0', '@angular/ssr': '22.3.0' },
};
