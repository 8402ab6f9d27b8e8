import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { setJsonValue } from '../source/json-file';
import { newApp } from '../workspace.fixture';

/** The library of each look. */
export const LIBRARIES = {
  '@angular/material': '^21.2.0',
  bootstrap: '^5.3.0',
  tailwindcss: '^4.1.0',
};

/** A new app whose package.json lists more packages. */
export async function appWith(packages: Record<string, string>): Promise<UnitTestTree> {
  const app = await newApp({ routing: false });
  for (const [name, range] of Object.entries(packages)) {
    setJsonValue(app, 'package.json', ['dependencies', name], range);
  }
  return app;
}
