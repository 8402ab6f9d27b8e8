import { TestKey } from '@angular/cdk/testing';
import { de } from 'smk-datepicker/locales/de';
import { ja } from 'smk-datepicker/locales/ja';
import { renderField, renderTimed } from '../time/time.fixture';
import { march, renderPicker } from './picker.fixture';

const german = { locale: 'de-DE', messages: de };

describe('written text, typed key by key', () => {
  it('is read in English with no import', async () => {
    const { picker, changes } = await renderPicker();
    await picker.type('the twenty-first of March');
    await picker.pressKey(TestKey.ENTER);
    expect(changes).toEqual([march(21)]);
  });

  it('is read in the language of the messages, and sends only the date that is meant', async () => {
    const { picker, changes } = await renderPicker(german);
    await picker.type('am Mittwoch, dem 4. Mrz 2026');
    expect(changes).toEqual([march(4)]);
  });

  it('is refused in a language whose messages are not there', async () => {
    const { picker, changes } = await renderPicker({ locale: 'de-DE' });
    await picker.type('am 4. März 2026');
    await picker.pressKey(TestKey.ENTER);
    expect(changes).toEqual([]);
    expect(await picker.getError()).toContain('not a date');
  });

  it('is still read when the messages are spread', async () => {
    const messages = { ...ja, clear: '消す' };
    const { picker, changes } = await renderPicker({ locale: 'ja-JP', messages });
    await picker.type('令和8年3月14日');
    expect(changes).toEqual([march(14)]);
  });

  it('gives a range once the year that its ends share is whole', async () => {
    const { picker, changes } = await renderPicker({ ...german, mode: 'range' });
    await picker.type('vom 4. bis 19. März 2026');
    expect(changes).toEqual([{ start: march(4), end: march(19) }]);
  });

  it('waits for Enter in a time that could go on', async () => {
    const { field, changes } = await renderField(german);
    await field.type('halb zehn');
    expect(changes).toEqual([]);
    await field.pressKey(TestKey.ENTER);
    expect(await field.getText()).toBe('09:30');
  });

  it('gives both ends of a range the period that closes it', async () => {
    const { picker, value } = await renderTimed({ mode: 'range' });
    await picker.enterText('Mar 4, 2026, 2:00 – 3:00 PM');
    expect(value()).toEqual({
      start: '2026-03-04T14:00:00-05:00',
      end: '2026-03-04T15:00:00-05:00',
    });
  });
});
