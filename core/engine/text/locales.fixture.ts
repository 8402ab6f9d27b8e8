const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const extend = (codes: string[]) => codes.flatMap((code) => LETTERS.map((letter) => code + letter));
const REGIONAL =
  'en-GB en-CA en-ZA fr-CA de-CH es-PA pt-PT zh-TW zh-HK ar-EG ar-SA sr-Latn uz-Arab ff-Adlm fa-AF';

/** Every language that this engine's `Intl` has dates for, and regions that differ from theirs. */
export const ALL_LOCALES = [
  ...new Set(
    Intl.DateTimeFormat.supportedLocalesOf([
      ...extend(LETTERS),
      ...extend(extend(LETTERS)),
      ...REGIONAL.split(' '),
    ]),
  ),
];
