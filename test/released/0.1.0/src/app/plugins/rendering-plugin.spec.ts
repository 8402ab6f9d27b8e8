import { createDatepickerController } from 'smk-datepicker';
import { renderingPlugin } from './rendering-plugin';

describe('renderingPlugin', () => {
  it('marks the days that it is given', () => {
    const plugin = renderingPlugin({ days: [25] });

    expect(plugin.getDayCellTooltip?.(new Date(2026, 2, 25), null)).toBe('Payday');
    expect(plugin.getDayCellTooltip?.(new Date(2026, 2, 15), null)).toBeNull();
  });

  it("reaches a picker's cells", () => {
    const { calendar } = createDatepickerController({
      today: '2026-03-10',
      plugins: [renderingPlugin()],
    });

    expect(calendar.cellOf('2026-03-15')?.classes).toEqual(['payday']);
    expect(calendar.cellOf('2026-03-16')?.classes).toEqual([]);
  });
});
