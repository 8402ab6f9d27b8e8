import { changedFiles } from '../../workspace.fixture';
import { FIELD, migrate, page } from '../migrate.fixture';

const input = (more: string) => `<input [matDatepicker]="p" ${more}><mat-datepicker #p />`;
const popup = (more: string) => `<input [matDatepicker]="p"><mat-datepicker #p ${more} />`;
const time = (more: string) => `<input [matTimepicker]="t"><mat-timepicker #t ${more} />`;

const range = (group: string, start: string) =>
  `<mat-date-range-input [rangePicker]="p" ${group}><input matStartDate${start}></mat-date-range-input><mat-date-range-picker #p />`;

const MEMBERS =
  'day = new Date(); maybe?: Date; hint?: string; stamp = 5; text = ""; on = true; take(day: Date | null) {} need(day: Date) {}';

/** Some markup, and a part of what it becomes. */
const CONVERTED: [string, string][] = [
  [input('[min]="day"'), '<input [smkFor]="p"><app-date-popup #p hideToggle [minDate]="day" />'],
  [input('[max]="stamp"'), '[maxDate]="$any(stamp)"'],
  [input('min="2026-01-01"'), 'minDate="2026-01-01"'],
  [`@for (day of days; track day) {${input('[min]="day"')}}`, '[minDate]="$any(day)"'],
  [input('[matDatepickerFilter]="on ? a : b"'), '[disabledDates]="(on ? a : b) | smkAllowOnly"'],
  [popup('startView="multi-year"'), 'startView="year"'],
  [popup('yPosition="above"'), 'popupPlacement="top-start"'],
  [popup('[opened]="on" (closed)="on = false"'), '[open]="on" (closed)="on = false"'],
  [popup('[disabled]="on"'), '[calendarDisabled]="on"'],
  [popup('name="due" format="x" class="a"'), '<app-date-popup #p class="a" hideToggle />'],
  ['<mat-calendar [(selected)]="maybe" />', 'maybe = $any($event)'],
  [
    range('required [disabled]="on"', ''),
    '<smk-mat-inputs required [disabled]="on"><input matInput [smkFor]="p" smkPart="start"></smk-mat-inputs><app-date-popup #p hideToggle [disabled]="on" mode="range" openRange />',
  ],
  [range('', ' [placeholder]="hint" [id]="text"'), '[placeholder]="$any(hint)" [id]="text"'],
  [time('interval="900"'), 'interval="900s"'],
  [time('[interval]="stamp"'), `[interval]="stamp + 's'"`],
  [time('[interval]="text"'), '[interval]="text"'],
  [
    '<mat-calendar [(selected)]="day" />',
    '[value]="day" (valueChange)="day = $any($event)" inline',
  ],
  ['<mat-calendar (selectedChange)="take($event)" />', '(valueChange)="take($event)"'],
  ['<mat-calendar (selectedChange)="need($event)" />', '(valueChange)="need($any($event))"'],
  [
    `<button>${FIELD}</button>`,
    '<button><input [smkFor]="p"></button><app-date-popup #p hideToggle />',
  ],
  [
    `${FIELD}<mat-datepicker-toggle [for]="p" (click)="on = true" />`,
    '<smk-mat-toggle [for]="p" (click)',
  ],
  [
    `${FIELD}<p *ngIf="on"><mat-datepicker-toggle [for]="p" /></p>`,
    '<p *ngIf="on"><smk-mat-toggle',
  ],
  [
    '<input [matDatepicker]="p"><mat-datepicker #p><!-- why --> stray</mat-datepicker>',
    'hideToggle><!-- why --></app-date-popup>',
  ],
  [
    '<mat-date-range-input><input matStartDate></mat-date-range-input>',
    '<app-date-popup hideToggle #rangePopup calendarDisabled mode="range" openRange />',
  ],
];

/** Some markup and members, and a part of the reason why they stay. */
const LEFT: [string, string, string][] = [
  [popup('(monthSelected)="take($event)"'), '', '#month-pickers'],
  [popup('[calendarHeaderComponent]="header"'), '', '#custom-headers'],
  [popup('(viewChanged)="on = true"'), '', 'no equal of (viewChanged)'],
  [`${FIELD}<i (click)="use(p)"></i>`, '', 'hands it to code: use(p)'],
  [`${FIELD}{{ p.startAt }}`, '', 'reads its startAt'],
  [
    FIELD,
    `@ViewChild('p') p!: MatDatepicker<Date>; f() { this.p.select(new Date()); }`,
    'queries it, as p',
  ],
  ['<input [matDatepicker]="given">', '', 'not bound to each other'],
  [input('(dateChange)="$event.target.value = null"'), '', '$event.target'],
  [
    FIELD,
    `@ViewChild('p') p!: MatDatepicker<Date>; f() { const { p } = this; return p; }`,
    'queries it',
  ],
  [input('type="date"'), '', 'must be a text input'],
  [input('#it="matDatepickerInput"'), '', 'matDatepickerInput'],
  [
    input('(dateChange)="f($event)"'),
    'f(event: any) { event.target.value = null; }',
    '$event.target',
  ],
  [
    '<p *ngIf="row"><input [matDatepicker]="p" [min]="row.start"></p><mat-datepicker #p />',
    '',
    'cannot be read where',
  ],
  ['<mat-calendar [selected]="range" />', 'range: DateRange<Date> | null = null;', '#ranges'],
  [time('[interval]="unknown"'), '', 'unit of'],
];

describe('The conversion of a picker', () => {
  for (const [markup, part] of CONVERTED) {
    it(`takes ${markup}`, async () => {
      expect((await migrate(page(markup, MEMBERS))).read('page.html')).toContain(part);
    });
  }

  for (const [markup, members, reason] of LEFT) {
    it(`leaves ${markup} ${members}`, async () => {
      const { before, tree, output } = await migrate(page(markup, members));
      expect(changedFiles(before, tree)).toEqual([]);
      expect(output).toContain(reason);
      expect(output).toContain('Converted 0 of 1 picker. Left on Material: 1.');
    });
  }

  it("leaves a picker that a directive of the app's injects", async () => {
    const { output } = await migrate({
      ...page(input('appMask'), '', 'other'),
      'page.ts': `import { Mask } from './mask';
        @Component({ imports: [Mask], template: '${input('appMask')}' }) class Page {}`,
      'mask.ts': `import { MatDatepickerInput } from '@angular/material/datepicker';
        @Directive({ selector: '[appMask]' }) export class Mask { input = inject(MatDatepickerInput); }`,
    });
    expect(output).toContain("page.ts:2  Mask works with Material's picker.");
    expect(output).toContain('Converted 1 of 2');
  });

  it("leaves a picker in a wrapper that projects Material's toggle, or whose query another file reads", async () => {
    const { output } = await migrate({
      ...page(FIELD, `@ViewChild('p') p!: MatDatepicker<Date>;`),
      'reader.ts': 'export const read = ({ p }: Page) => p;',
      'box.ts': `@Component({ selector: 'app-box', template: '<ng-content select="mat-datepicker-toggle" />' }) class Box {}
        @Component({ imports: [Box], template: '<app-box>${FIELD}</app-box>' }) class Boxed {}`,
    });
    expect(output).toContain('Converted 0 of 2');
  });

  it('casts dates in a template that two components share', async () => {
    const files = page(input('[min]="day"'), 'day = new Date();');
    const { read } = await migrate({
      ...files,
      'twin.ts': files['page.ts'].replace('new Date()', '5'),
    });
    expect(read('page.html')).toContain('$any(day)');
  });

  it('gives a query that only opens the picker our class', async () => {
    const { read } = await migrate(
      page(FIELD, '@ViewChild(MatDatepicker) p?: MatDatepicker<Date>; f() { this.p?.open(); }'),
    );
    expect(read('page.ts')).toContain('@ViewChild(DatePopup) p?: DatePopup;');
  });

  it("casts a whole event where some code needs Material's own type", async () => {
    const members =
      'f(event: MatDatepickerInputEvent<Date>) {} g = () => new MatDatepickerInputEvent();';
    const { read } = await migrate(
      page(input('(dateChange)="f($event); take($event.value)"'), members),
    );
    expect(read('page.html')).toContain('f($any($event)); take($event.value)');
    expect(read('page.ts')).not.toContain('DateInputEvent<');
  });
});
