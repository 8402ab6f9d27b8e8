import { openSurroundings } from './support/surroundings';
import { MAJORS } from './support/toolchain';
import { Workspace } from './support/workspace';

/** A picker's attributes, the type that it holds then, and a type that it does not hold. */
type Case = readonly [element: string, right: string, wrong: string];

const CASES: readonly Case[] = [
  ['app-datepicker', 'Date', 'DateRange'],
  ['app-datepicker mode="range"', 'DateRange', 'Date'],
  ['app-datepicker mode="multiple"', 'Date[]', 'Date'],
  [`app-datepicker [mode]="'month'"`, 'DateRange', 'Date[]'],
  ['app-datepicker [valueAdapter]="isoAdapter"', 'string', 'Date'],
  ['app-datepicker mode="range" [valueAdapter]="isoAdapter"', 'DateRange<string>', 'DateRange'],
  // This one is generated with the defaults of a range of ISO strings.
  ['app-stay', 'DateRange<string>', 'DateRange'],
  ['app-stay mode="single"', 'string', 'DateRange<string>'],
  ['app-stay [valueAdapter]="dateAdapter"', 'DateRange', 'DateRange<string>'],
  ['div smkDatepicker mode="multiple"', 'Date[]', 'DateRange'],
  ['app-datepicker mode="quarter-range"', 'DateRange', 'Date'],
  ['app-datepicker mode="range" openRange', 'OpenDateRange', 'DateRange'],
  ['app-datepicker mode="range" openRange="end"', `OpenDateRange<Date, 'end'>`, 'DateRange'],
  ['app-datepicker mode="range" [openRange]="false"', 'DateRange', 'Date'],
  ['app-stay openRange="start"', `OpenDateRange<string, 'start'>`, `OpenDateRange<string, 'end'>`],
  ['app-timepicker', 'Date', 'string'],
  ['app-timepicker [valueAdapter]="isoAdapter"', 'string', 'Date'],
];

/** A type that no picker would accept without the declaration, as it would a string. */
const DAY = '{ epochDay: number }';
const APP_WIDE_TYPE = `
import 'smk-datepicker';
declare module 'smk-datepicker' { interface DatepickerTypes { value: ${DAY} } }`;

const APP_WIDE_CASES: readonly Case[] = [
  ['app-datepicker', DAY, 'Date'],
  ['app-datepicker mode="range"', `DateRange<${DAY}>`, 'DateRange'],
  ['app-datepicker [valueAdapter]="dateAdapter"', 'Date', DAY],
  ['app-timepicker', DAY, 'Date'],
];

/** Each binding, and the type to try as the wrong one where a picker accepts more than it gives. */
const BINDINGS: readonly (readonly [binding: string, wrong?: string])[] = [
  ['(valueChange)="value.set($event)"'],
  ['#picker (closed)="value.set(picker.value())"'],
  ['[(value)]="value"', 'number'],
  ['[formField]="form.value"', 'number'],
];

function component(element: string, binding: string, type: string): string {
  const tag = element.split(' ')[0];
  if (tag === 'div') binding = binding.replace('#picker', '$&="smkDatepicker"');
  return `
    import { Component, signal } from '@angular/core';
    import { form, FormField } from '@angular/forms/signals';
    import { dateAdapter, type DateRange, type OpenDateRange, SmkDatepicker } from 'smk-datepicker';
    import { isoAdapter } from 'smk-datepicker/adapters/iso';
    import { Datepicker } from '../app/datepicker/datepicker';
    import { Stay } from '../app/stay/stay';
    import { Timepicker } from '../app/timepicker/timepicker';

    @Component({
      imports: [Datepicker, FormField, SmkDatepicker, Stay, Timepicker],
      template: \`<${element} ${binding}></${tag}>\`,
    })
    export class Page {
      dateAdapter = dateAdapter;
      isoAdapter = isoAdapter;
      value = signal<${type} | null>(null);
      form = form(signal<{ value: ${type} | null }>({ value: null }));
    }`;
}

const LIST_ERRORS = `
  import { performCompilation, readConfiguration } from '@angular/compiler-cli';
  import ts from 'typescript';
  const errors = performCompilation(readConfiguration('tsconfig.types.json')).diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ file, messageText }) => [file?.fileName, ts.flattenDiagnosticMessageText(messageText, ' ')]);
  console.log(JSON.stringify(errors));`;

for (const angular of MAJORS) {
  describe(`Under strictTemplates in Angular ${angular}, the type of a value`, () => {
    let workspace: Workspace;

    beforeAll(async () => {
      workspace = await (angular === 22 ? openSurroundings() : Workspace.open({ angular }));
      await workspace.addDatepicker();
      await workspace.generate('picker');
      await workspace.generate('picker', 'stay', '--mode=range', '--value-type=iso');
      await workspace.generate('timepicker');
      const config = { extends: './tsconfig.json', compilerOptions: { noEmit: true } };
      workspace.write('tsconfig.types.json', JSON.stringify({ ...config, include: ['src/types'] }));
    });

    /** Compiles every case with every binding, with the right type and with the wrong one. */
    async function expectTypes(cases: readonly Case[], declarations = '') {
      const trials = cases.flatMap(([element, right, wrong]) =>
        BINDINGS.flatMap(([binding, other = wrong]) =>
          [right, other].map((type) => ({ element, binding, type, fits: type === right })),
        ),
      );
      workspace.remove('src/types');
      workspace.write('src/types/declarations.ts', `${declarations}\nexport {};`);
      trials.forEach(({ element, binding, type }, index) =>
        workspace.write(`src/types/${index}.ts`, component(element, binding, type)),
      );
      const printed = await workspace.node('--input-type=module', '--eval', LIST_ERRORS);
      const errors: [file: string, message: string][] = JSON.parse(printed);

      trials.forEach(({ element, binding, type, fits }, index) => {
        const own = errors.filter(([file]) => new RegExp(`/${index}\\.ts`).test(file)).join();
        expect(own)
          .withContext(`<${element} ${binding}> with ${type}`)
          .toMatch(fits ? /^$/ : /not assignable|missing the following/);
      });
    }

    it("follows mode, valueAdapter and the component's defaults", () => expectTypes(CASES));

    it('follows DatepickerTypes', () => expectTypes(APP_WIDE_CASES, APP_WIDE_TYPE));
  });
}
