import { Component, Directive, inject, signal } from '@angular/core';
import { DatepickerController, SmkDatepicker, SmkOutlet } from 'smk-datepicker';
import { renderHost } from './picker.fixture';

@Directive({ selector: '[appMode]', host: { '[title]': 'controller.mode()' } })
class ShowsMode {
  protected readonly controller = inject(DatepickerController);
}

@Component({
  imports: [ShowsMode, SmkDatepicker, SmkOutlet],
  template: `
    <ng-template #price let-amount
      ><b appMode>{{ amount }}</b></ng-template
    >
    <div smkDatepicker mode="range">
      <ng-template [smkOutlet]="shown() ? price : undefined" [smkOutletValue]="amount()" />
    </div>
  `,
})
class Page {
  readonly shown = signal(true);
  readonly amount = signal(80);
}

describe('SmkOutlet', () => {
  it('lets a template from outside the picker inject the controller', async () => {
    const { find } = await renderHost(Page);
    expect(find('b').title).toBe('range');
  });

  it('keeps its elements when only the value changes', async () => {
    const { fixture, instance, find } = await renderHost(Page);
    const before = find('b');
    instance.amount.set(95);
    await fixture.whenStable();

    expect(find('b')).toBe(before);
    expect(before.textContent).toBe('95');
  });

  it('draws nothing once the template is gone', async () => {
    const { fixture, instance, find } = await renderHost(Page);
    instance.shown.set(false);
    await fixture.whenStable();

    expect(find('b')).toBeNull();
  });
});
