import { TestKey } from '@angular/cdk/testing';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  SmkCalendar,
  SmkCell,
  SmkDatepicker,
  SmkGrid,
  SmkInput,
  SmkPageButton,
  SmkPopup,
} from 'smk-datepicker';
import { renderHost } from './picker.fixture';

@Component({
  imports: [SmkCalendar, SmkCell, SmkDatepicker, SmkGrid, SmkInput, SmkPageButton, SmkPopup],
  template: `
    <p #picker="smkDatepicker" smkDatepicker>
      <input id="own" smkInput placeholder="When?" aria-label="Own" />
      <span smkPopup smkCalendar>
        <button smkNext>Later</button>
        @for (grid of picker.controller.calendar.grids(); track $index) {
          <span [smkGrid]="grid">
            @for (row of grid.rows; track $index) {
              <span role="row">
                @for (cell of row.cells; track cell?.day) {
                  <b [smkCell]="cell">{{ cell?.text }}</b>
                }
              </span>
            }
          </span>
        }
      </span>
    </p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class OwnMarkup {}

describe("an app's own markup on the directives", () => {
  it('attaches a calendar to its own input, and keeps what the app wrote there', async () => {
    const { picker, find } = await renderHost(OwnMarkup);
    const popup = find('[data-slot=popup]');
    expect(popup.checkVisibility()).toBeFalse();

    const calendar = await picker.open();
    expect(popup.matches(':popover-open')).toBeTrue();
    await calendar.pressKey(TestKey.PAGE_DOWN);
    expect(await calendar.getFocusedDate()).toBe('2026-04-10');
    await calendar.pick('2026-05-04');

    const input = find<HTMLInputElement>('#own');
    expect([input.value, input.placeholder, input.ariaLabel]).toEqual(['5/4/2026', 'When?', 'Own']);
    expect([popup.checkVisibility(), document.activeElement]).toEqual([false, input]);
  });
});
