import { TestBed } from '@angular/core/testing';
import { createDatepickerController } from 'smk-datepicker';
import { InjectedRenderingPlugin } from './injected-rendering-plugin';

describe('InjectedRenderingPlugin', () => {
  it('marks the first and the fifteenth', () => {
    const plugin = TestBed.inject(InjectedRenderingPlugin);

    expect(plugin.getDayCellTooltip(new Date(2026, 2, 15))).toBe('Payday');
    expect(plugin.getDayCellTooltip(new Date(2026, 2, 16))).toBeNull();
  });

  it("redraws a picker's cells when the days change", () => {
    const { calendar } = TestBed.runInInjectionContext(() =>
      createDatepickerController({ today: '2026-03-10', plugins: [InjectedRenderingPlugin] }),
    );
    expect(calendar.cellOf('2026-03-25')?.classes).toEqual([]);

    TestBed.inject(InjectedRenderingPlugin).days.set([25]);
    expect(calendar.cellOf('2026-03-25')?.classes).toEqual(['payday']);
  });
});
