import { TestKey } from '@angular/cdk/testing';
import { march, renderPicker } from './picker.fixture';

describe("the generated picker's field", () => {
  it("hints at the locale's format, unless it has a placeholder", async () => {
    const { picker, set } = await renderPicker({ locale: 'en-GB' });
    expect(await picker.getPlaceholder()).toBe('DD/MM/YYYY');
    await set({ placeholder: 'When?' });
    expect(await picker.getPlaceholder()).toBe('When?');
  });

  it('asks the user to confirm refused text that the rules have come to allow', async () => {
    const { picker, changes, set } = await renderPicker({ minDate: march(10) });
    await picker.type('3/4/2026');
    await picker.pressKey(TestKey.ENTER);
    await set({ minDate: march(1) });
    expect(await picker.getError()).toBe('Press Enter in this field to confirm it.');
    expect(changes).toEqual([]);

    await picker.pressKey(TestKey.ENTER);
    expect(await picker.getError()).toBeNull();
    expect(changes).toEqual([march(4)]);
  });

  it('stays one field in a mode that has no ends', async () => {
    const { element, set } = await renderPicker({ splitFields: true });
    for (const [mode, count] of Object.entries({ single: 1, multiple: 1, range: 2 })) {
      await set({ mode });
      expect(element.querySelectorAll('input').length).withContext(mode).toBe(count);
    }
  });

  it('keeps its label and its text when a range is split and joined again', async () => {
    const value = { start: march(4), end: march(9) };
    const { element, find, set } = await renderPicker({ mode: 'range', label: 'Stay', value });
    const textsWith = async (splitFields: boolean) => {
      await set({ splitFields });
      expect(find<HTMLLabelElement>('label').control).toBe(find('input'));
      return [...element.querySelectorAll('input')].map((input) => input.value);
    };
    expect(await textsWith(true)).toEqual(['3/4/2026', '3/9/2026']);
    expect(await textsWith(false)).toEqual(['3/4/2026 – 3/9/2026']);
  });

  it('commits a short form on Enter, and prints it in full', async () => {
    const { picker, changes } = await renderPicker();
    await picker.type('3/4');
    expect(changes).toEqual([]);
    await picker.pressKey(TestKey.ENTER);
    expect([changes, await picker.getText()]).toEqual([[march(4)], '3/4/2026']);
  });

  it('opens the calendar with Alt+Down, and gets the focus back on Escape', async () => {
    const { picker, find } = await renderPicker();
    await picker.pressKey(TestKey.DOWN_ARROW, { alt: true });
    expect(document.activeElement).toBe(find('[data-today]'));
    await (await picker.open()).pressKey(TestKey.ESCAPE);
    expect([await picker.isOpen(), document.activeElement]).toEqual([false, find('input')]);
  });

  it('closes on an Escape that comes before the popup is drawn', async () => {
    const { picker, find } = await renderPicker();
    const trigger = find('[data-slot=trigger]');
    trigger.click();
    trigger.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    expect(await picker.isOpen()).toBeFalse();
  });

  it('can open the calendar on focus, which a pick does not open again', async () => {
    const { picker, instance } = await renderPicker({ openOnFocus: true });
    await picker.type('3');
    expect([await picker.isOpen(), await picker.isFocused()]).toEqual([true, true]);
    await picker.pick(march(4));
    expect([await picker.isOpen(), await picker.isFocused(), instance.value() as unknown]).toEqual([
      false,
      true,
      march(4),
    ]);
  });

  it('can leave only the calendar', async () => {
    const { picker, find, changes } = await renderPicker({ typingDisabled: true });
    expect(find<HTMLInputElement>('input').readOnly).toBeTrue();
    find('input').click();
    expect(await picker.isOpen()).toBeTrue();
    await picker.pick(march(4));
    expect(changes).toEqual([march(4)]);
  });

  it('can be all there is', async () => {
    const { picker, has, changes } = await renderPicker({ calendarDisabled: true });
    await picker.pressKey(TestKey.DOWN_ARROW, { alt: true });
    await picker.enterText('3/4/2026');
    expect([has('[data-slot=trigger]'), await picker.isOpen(), changes]).toEqual([
      false,
      false,
      [march(4)],
    ]);
  });

  describe('with automatic separators', () => {
    async function render(inputs = {}) {
      const { find, changes, fixture } = await renderPicker({
        autoSeparators: true,
        locale: 'de-DE',
        ...inputs,
      });
      const input = find<HTMLInputElement>('input');
      const edit = async (inputType: string, text: string, isComposing = false) => {
        input.setRangeText(text, input.selectionStart!, input.selectionEnd!, 'end');
        input.dispatchEvent(new InputEvent('input', { inputType, isComposing }));
        await fixture.whenStable();
      };
      const type = async (text: string) => {
        for (const key of text) await edit('insertText', key);
      };
      return { input, edit, type, changes };
    }

    it('adds them as digits are typed', async () => {
      const { input, type, changes } = await render();
      await type('04032026');
      expect([input.value, input.selectionStart, changes]).toEqual(['04.03.2026', 10, [march(4)]]);
    });

    it('keeps the caret in place in the middle of the text', async () => {
      const { input, type } = await render();
      await type('0403');
      input.setSelectionRange(0, 1);
      await type('1');
      expect([input.value, input.selectionStart]).toEqual(['14.03.', 1]);
    });

    it('leaves deletion, paste and input methods alone', async () => {
      const { input, edit, type } = await render();
      await type('04');
      input.setSelectionRange(2, 3);
      await edit('deleteContentBackward', '');
      expect(input.value).toBe('04');
      input.select();
      await edit('insertFromPaste', '05');
      expect(input.value).toBe('05');
      input.select();
      await edit('insertCompositionText', '06', true);
      expect(input.value).toBe('06');
    });

    it('adds them to each end of a range in one field', async () => {
      const { input, type, changes } = await render({ mode: 'range' });
      await type('0403202609032026');
      expect([input.value, changes]).toEqual([
        '04.03.2026 – 09.03.2026',
        [{ start: march(4), end: march(9) }],
      ]);
    });
  });
});
