import { appWith, LIBRARIES } from '../looks/libraries.fixture';
import { filesOf, run, treeOf } from '../workspace.fixture';

let base: Promise<Record<string, string>> | undefined;

export const FIELD = '<input [matDatepicker]="p"><mat-datepicker #p />';

const CORE = `import { DateAdapter, MAT_DATE_FORMATS, MAT_DATE_LOCALE, NativeDateAdapter, provideNativeDateAdapter } from '@angular/material/core';
import { MAT_MOMENT_DATE_ADAPTER_OPTIONS, provideMomentDateAdapter } from '@angular/material-moment-adapter';
import { provideLuxonDateAdapter } from '@angular/material-luxon-adapter';`;

/** The app's config with some providers. `before` stands above it. */
export const config = (providers: string, before = '') => ({
  'app.config.ts': `${CORE}\n${before}\nexport const appConfig = { providers: [${providers}] };\n`,
});

/** A standalone component with its template in `<name>.html`. */
export const page = (markup: string, members = '', name = 'page') => ({
  [`${name}.html`]: markup,
  [`${name}.ts`]: `import { Component, ViewChild } from '@angular/core';
import { DateRange, MatDatepicker, MatDatepickerInputEvent, MatDatepickerModule } from '@angular/material/datepicker';

@Component({ imports: [MatDatepickerModule], templateUrl: './${name.split('/').at(-1)}.html' })
export class Page {
  ${members}
}
`,
});

/** A new app with Material, the native adapter, and these files in src/app. */
export async function appOf(files: Record<string, string | Buffer>) {
  base ??= appWith({ '@angular/material': LIBRARIES['@angular/material'] }).then(filesOf);
  const own = Object.entries({ ...config('provideNativeDateAdapter()'), ...files });
  return treeOf({
    ...(await base),
    ...Object.fromEntries(own.map(([path, text]) => [`src/app/${path}`, text])),
  });
}

/** Runs the command on such an app. */
export async function migrate(files: Record<string, string | Buffer>, options = {}) {
  const before = await appOf(files);
  const { tree, output } = await run('migrate', options, before);
  return { before, tree, output, read: (path: string) => tree.readText(`src/app/${path}`) };
}
