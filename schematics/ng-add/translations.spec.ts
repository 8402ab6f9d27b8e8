import { execFileSync } from 'node:child_process';
import { REPOSITORY } from '../workspace.fixture';
import { bestTranslation, canonicalTag, shippedTranslations } from './translations';

describe('bestTranslation', () => {
  const codes = ['de', 'nb', 'pt-BR', 'pt-PT', 'zh-Hans', 'zh-Hant', 'es', 'es-MX', 'sr'];
  const cases = {
    'de-CH': 'de',
    no: 'nb',
    pt: 'pt-BR',
    'pt-PT': 'pt-PT',
    'zh-CN': 'zh-Hans',
    'zh-HK': 'zh-Hant',
    'es-AR': 'es',
    'es-MX': 'es-MX',
    'sr-Latn': undefined,
    fi: undefined,
  };
  for (const [tag, expected] of Object.entries(cases)) {
    it(`gives ${expected ?? 'none'} for ${tag}`, () => {
      expect<string | undefined>(bestTranslation(tag, codes)).toBe(expected);
    });
  }
});

describe('the shipped translation for a tag', () => {
  const codes = shippedTranslations();
  const find = (tag: string) => bestTranslation(canonicalTag(tag), codes);

  it('is also found by the built package', () => {
    const script = `require('./dist/schematics/ng-add/translations').shippedTranslations().join()`;
    const printed = execFileSync(process.execPath, ['--print', script], { cwd: REPOSITORY });
    expect(String(printed).trim().split(',')).toEqual(jasmine.arrayWithExactContents(codes));
  });

  it('is found by its own code', () => {
    expect(codes.length).toBeGreaterThanOrEqual(40);
    expect(codes.map(find)).toEqual(codes);
  });

  it('is found by its language and main region', () => {
    const withRegion = (code: string) => {
      const { region } = new Intl.Locale(code).maximize();
      return new Intl.Locale(code, { region }).baseName;
    };
    expect(codes.map(withRegion).map(find)).toEqual(codes);
  });

  const tagsByCode = {
    bn: ['bn-IN'],
    ca: ['ca-AD', 'ca-ES-valencia'],
    el: ['el-CY'],
    he: ['iw', 'iw_IL'],
    hr: ['hr-BA'],
    id: ['in', 'in_ID'],
    nb: ['no', 'no_NO', 'nb-SJ', 'nn', 'nn-NO'],
    'pt-BR': ['pt', 'pt-PT', 'pt-AO'],
    ro: ['ro-MD', 'mo'],
    sr: ['sr-Cyrl', 'sr-BA', 'sr-Cyrl-ME'],
    'sr-Latn': ['sr_Latn_BA', 'sr-ME', 'sh'],
    th: ['th-TH-u-ca-gregory'],
    'zh-Hans': ['zh', 'zh-CN', 'zh-SG', 'zh-Hans-HK'],
    'zh-Hant': ['zh-TW', 'zh-HK', 'zh-MO'],
  };
  for (const [code, tags] of Object.entries(tagsByCode)) {
    for (const tag of tags) {
      it(`is ${code} for ${tag}`, () => {
        expect(find(tag)).toBe(code);
      });
    }
  }

  for (const tag of ['en-GB', 'fil', 'tl', 'nso', 'nnh', 'hi-Latn']) {
    it(`is none for ${tag}`, () => {
      expect(find(tag)).toBeUndefined();
    });
  }
});
