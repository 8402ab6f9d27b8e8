import { march, renderPicker } from './picker.fixture';

describe("the generated picker's methods and outputs", () => {
  it('open, navigate, select, clear and close', async () => {
    const { instance, picker, changes } = await renderPicker();
    instance.open();
    instance.navigateTo('2030-05-05');
    expect(await (await picker.open()).getFocusedDate()).toBe('2030-05-05');
    instance.close();
    expect(await picker.isOpen()).toBeFalse();
    instance.toggle();
    expect(await picker.isOpen()).toBeTrue();

    expect(instance.select(march(4))).toBeTrue();
    instance.clear();
    expect([changes, await picker.isOpen()]).toEqual([[march(4), null], false]);
  });

  it('focus the field, or the calendar where it is shown', async () => {
    const { instance, find, set, fixture } = await renderPicker();
    instance.focus();
    expect(document.activeElement).toBe(find('input'));
    await set({ inline: true });
    instance.controller.focus();
    await fixture.whenStable();
    expect(document.activeElement).toBe(find('[data-today]'));
  });

  it('report what the user does, in order', async () => {
    const { instance, picker } = await renderPicker({ startView: 'year', value: '2027-05-04' });
    const log: unknown[][] = [];
    const outputs = [
      'opened',
      'closed',
      'yearSelected',
      'monthSelected',
      'picked',
      'valueChange',
      'textInput',
    ] as const;
    for (const name of outputs) {
      instance[name].subscribe((value: unknown) => log.push([name, value]));
    }
    instance.periodChange.subscribe(({ view, start }) => log.push([view, start]));

    await picker.pick('2027-05-04', '2027-05-04', '2027-05-04');
    await picker.type('');
    expect(log).toEqual([
      ['opened', undefined],
      ['year', '2020-01-01'],
      ['month', '2027-01-01'],
      ['yearSelected', '2027-01-01'],
      ['day', '2027-05-01'],
      ['monthSelected', '2027-05-01'],
      ['picked', '2027-05-04'],
      ['closed', undefined],
      ['valueChange', null],
      ['textInput', ''],
    ]);
  });

  it('report a closing that comes of being disabled', async () => {
    const { instance, picker, set } = await renderPicker();
    const closed = jasmine.createSpy();
    instance.closed.subscribe(closed);
    await picker.open();
    await set({ disabled: true });
    expect([await picker.isOpen(), closed.calls.count()]).toEqual([false, 1]);
  });

  it('show its states on the host', async () => {
    const { element, picker, set } = await renderPicker({
      required: true,
      readonly: true,
      value: march(4),
      minDate: march(5),
    });
    expect(Object.keys(element.dataset).sort()).toEqual([
      'invalid',
      'mode',
      'readonly',
      'required',
      'slot',
    ]);
    await set({ required: false, readonly: false, minDate: null });
    await picker.open();
    expect(element.dataset['open']).toBe('');
    await picker.close();
    await picker.type('3');
    expect(element.dataset['focusVisible']).toBe('');
  });
});
