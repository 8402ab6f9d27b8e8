import { renderPicker } from '../picker-page.fixture';

const MARKUP = '<img src=x onerror=alert(1)>';

describe('Markup in text from outside', () => {
  it("is shown as text in a holiday's name", async () => {
    const { picker, root } = await renderPicker({
      holidays: [{ date: '2026-03-12', name: MARKUP }],
    });
    const cell = await (await picker.open()).getCell('2026-03-12');

    expect(await cell.getTooltip()).toBe(MARKUP);
    expect(root.querySelector('img')).toBeNull();
  });

  it('is shown as text in the reason for a refusal, and in the error', async () => {
    const { picker, root } = await renderPicker({
      disabledDates: (date) => date.getDate() === 12 && MARKUP,
      value: '2026-03-12',
    });
    const calendar = await picker.open();
    await calendar.pick('2026-03-12');

    expect(await calendar.getStatus()).toContain(MARKUP);
    expect(await picker.getError()).toContain(MARKUP);
    expect(root.querySelector('img')).toBeNull();
  });
});
