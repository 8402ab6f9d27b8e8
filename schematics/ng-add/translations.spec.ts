import { bestTranslation } from './translations';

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
