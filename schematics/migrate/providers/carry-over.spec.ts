import { config, FIELD, migrate, page } from '../migrate.fixture';
import { translatePattern } from './patterns';

const formats = (parse: string, display: string) =>
  `{ parse: { dateInput: ${parse} }, display: { dateInput: ${display} } }`;
const locale = (value: string) => `{ provide: MAT_DATE_LOCALE, useValue: ${value} }`;
const NATIVE = 'provideNativeDateAdapter()';
const OWN = '{ provide: DateAdapter, useClass: Own }';

/** Some providers, the code above them, and the call that stands for them. */
const CASES: [string, string, string][] = [
  ['provideMomentDateAdapter(undefined, { strict: true })', '', `fromDateAdapter('text')`],
  [`${NATIVE}, ${locale(`'en_gb'`)}`, '', `[provideDatepicker({ locale: 'en-GB' })]`],
  [
    `provideMomentDateAdapter(F)`,
    `const F = ${formats(`['D.M.YYYY', 'DD/MM/YYYY']`, `'DD/MM/YYYY'`)};`,
    `[provideDatepicker({ format: 'dd/MM/yyyy', parseFormats: ['d.M.yyyy'] })]`,
  ],
  [
    'provideMomentDateAdapter(undefined, { useUtc: true })',
    '',
    `[provideDatepicker({ timeZone: 'UTC' })]`,
  ],
  [
    'provideLuxonDateAdapter(undefined, { firstDayOfWeek: 7 })',
    '',
    `[provideDatepicker({ weekStart: 0 })]`,
  ],
  [
    `provideNativeDateAdapter(${formats('null', `{ dateStyle: 'long' }`)})`,
    '',
    `[provideDatepicker({ format: { dateStyle: 'long' } })]`,
  ],
  [
    `provideDatepicker(), ${NATIVE}, ${locale(`'de'`)}`,
    `import { provideDatepicker } from 'smk-datepicker';`,
    `[provideDatepicker({ locale: 'de' })]`,
  ],
  [`${NATIVE}, ${locale('navigator.language')}`, '', `fromDateAdapter('locale')`],
  [
    NATIVE,
    `export const set = () => inject(DateAdapter).setLocale('fr');`,
    `fromDateAdapter('locale')`,
  ],
  [`provideMomentDateAdapter(${formats(`'L'`, `'Do MMMM YYYY'`)})`, '', `fromDateAdapter('text')`],
  [
    `provideMomentDateAdapter(${formats(`'L'`, 'environment.format')})`,
    `const environment = { format: 'L' };`,
    `fromDateAdapter('text')`,
  ],
  [
    OWN,
    'class Own extends NativeDateAdapter { getFirstDayOfWeek() {} parse() {} }',
    `fromDateAdapter('text', 'weekStart')`,
  ],
  [
    OWN,
    'class Own extends DateAdapter {}',
    `fromDateAdapter('values', 'text', 'locale', 'weekStart')`,
  ],
];

describe("Material's providers", () => {
  for (const [providers, before, call] of CASES) {
    it(`${providers} ${before} give ${call}`, async () => {
      const source = (await migrate({ ...page(FIELD), ...config(providers, before) })).read(
        'app.config.ts',
      );
      expect(source).toContain(call);
      expect(source.includes(providers)).toBe(call.includes('fromDateAdapter'));
    });
  }

  it('give the popup their value type, and take their constants with them', async () => {
    const { read } = await migrate({
      ...page(FIELD),
      ...config('provideMomentDateAdapter(F)', `const F = ${formats(`'l'`, `'l'`)};`),
    });
    expect(read('date-popup/date-popup.ts')).toContain('valueAdapter: momentAdapter');
    expect(read('app.config.ts')).not.toMatch(/const F|provideMomentDateAdapter/);
  });

  it('give each place its own value type where the app has two', async () => {
    const { read } = await migrate({
      ...page(FIELD),
      'routes.ts': config('provideLuxonDateAdapter()')['app.config.ts'],
    });
    expect(read('routes.ts')).toContain('provideDatepicker({ valueAdapter: luxonAdapter })');
    expect(read('app.config.ts')).toContain('provideDatepicker({ valueAdapter: dateAdapter })');
  });

  it("stay while one of Material's pickers does", async () => {
    const { read } = await migrate({
      ...page(FIELD),
      ...page('<input [matDatepicker]="given">', '', 'other'),
    });
    expect(read('app.config.ts')).toContain(`[${NATIVE}]`);
  });

  it('get no call in a list whose type would refuse it', async () => {
    const list = `const LIST: ValueProvider[] = [${locale(`'de'`)}];`;
    const { read } = await migrate({ ...page(FIELD), ...config(`${NATIVE}, LIST`, list) });
    expect(read('app.config.ts')).toContain(list);
    expect(read('date-popup/date-popup.ts')).toContain('fromDateAdapter');
  });

  it('are asked by the popup where they cannot be seen', async () => {
    const { read, output } = await migrate({ ...page(FIELD), ...config('provideSomething()') });
    expect(read('date-popup/date-popup.ts')).toContain(
      "fromDateAdapter('values', 'text', 'locale', 'weekStart')",
    );
    expect(output).toContain('Not all date providers could be read');
  });
});

describe('A pattern', () => {
  for (const [library, pattern, ours] of [
    ['moment', 'ddd, D [de] MMMM YY', "EEE, d 'de' MMMM yy"],
    ['moment', 'DD-MM-yyyy', 'dd-MM-yyyy'],
    ['moment', 'dd/MM/YYYY', undefined],
    ['moment', 'DDD YYYY', undefined],
    ['luxon', 'dd LLL yyyy', 'dd MMM yyyy'],
    ['luxon', 'DD/MM/YYYY', undefined],
    ['date-fns', "d 'of' MMMM uuuu", "d 'of' MMMM yyyy"],
    ['date-fns', 'do MMM y', undefined],
  ] as const) {
    it(`${pattern} of ${library} is ${ours ?? 'not guessed'}`, () => {
      expect(translatePattern(pattern, library)).toBe(ours);
    });
  }
});
