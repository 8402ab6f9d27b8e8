import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'один|одна|одну|одной,дв[ае]|двух,три|трёх,четыре|четырёх,пят[ьи],шест[ьи],сем[ьи],восемь|восьми,девят[ьи],десят[ьи],одиннадцат[ьи],двенадцат[ьи],тринадцат[ьи],четырнадцат[ьи],пятнадцат[ьи],шестнадцат[ьи],семнадцат[ьи],восемнадцат[ьи],девятнадцат[ьи],двадцат[ьи],30тридцат[ьи],40сорок,50пятьдесят,60шестьдесят,70семьдесят,80восемьдесят,90девяносто';
const STEMS =
  'перв,втор,треть,четвёрт,пят,шест,седьм,восьм,девят,десят,одиннадцат,двенадцат,тринадцат,четырнадцат,пятнадцат,шестнадцат,семнадцат,восемнадцат,девятнадцат,двадцат,30тридцат';
const ordinals = (endings: string) => `${STEMS},`.replaceAll(',', `(${endings}),`);

const inDigits = /* @__PURE__ */ spelledNumbers({ counting: `0ноль,${counting}` });
const ordinalsInDigits = /* @__PURE__ */ spelledNumbers(
  { counting: /* @__PURE__ */ ordinals('[ое]го') },
  '-го',
);

/** "Час" alone is one o'clock, and "третьего" keeps its ending, since it means the hour after two. */
const timeInDigits = (text: string) =>
  inDigits(ordinalsInDigits(text.replace(/пол-?(?=[а-я]+го)/, 'пол '))).replace(
    /(?<=^|^в |^без .+ )час(?![а-я])/,
    '1',
  );

/** The words of dates, ranges and times in Russian. Model-written. */
export const ruWords = /* @__PURE__ */ carried('ru', {
  date: {
    // "В апреле": the stem is read as a name that was cut short.
    prepare: (text) =>
      text.replace(/(?<=ар|рал|март|рел|июн|июл|густ|бр)е(?![а-я])/g, '').replace('мае', 'мая'),
    fillers: 'во?|на|от(?= \\d)|числа',
    ordinal: ' ([ое]?го|о?е|ы?м|о?му)',
    spellings: [
      ['год[ау]?|гг', 'г'],
      ['сред[уы]', 'wednesday'],
      ['пятниц[уы]', 'friday'],
      ['суббот[уы]', 'saturday'],
      ['понедельника', 'monday'],
      ['вторника', 'tuesday'],
      ['четверга', 'thursday'],
      ['воскресенья', 'sunday'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected: /* @__PURE__ */ ordinals('[ое]го|о?е|[ыи]м'),
        centuries: ['(одна )?тысяча девятьсот', 'две тысячи'],
        year: 'года?|г',
      },
      'th',
    ),
  },
  range: {
    from: '(начиная |в период )?со?|от',
    until: 'по|(вплоть )?до',
    between: '(в период )?между',
    and: 'и',
    inclusive: 'включительно',
  },
  time: {
    at: 'в',
    fillers: 'около|примерно|ровно|приблизительно',
    hour: 'час(а|ов)?|ч',
    minute: 'минут[аыу]?|мин',
    second: 'секунд[аыу]?|сек',
    parts: {
      morning: 'утра|утром',
      midday: 'дня|днём',
      afternoon: 'пополудни|после (полудня|обеда)',
      evening: 'вечера|вечером',
      night: 'ночи|ночью',
    },
    noon: 'полдень',
    midnight: 'полночь',
    fractions: [
      ['четверт[ьи]', 15],
      ['половин[аеу]|пол', 30],
    ],
    phrases: [
      ['{+} {h} го', -60],
      ['без {-} {h}'],
      ['{h} час(а|ов)? (и )?{+}'],
      ['{h} с половиной( часов)?', 30],
    ],
    numbers: timeInDigits,
  },
});
