import { Component, Directive, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DatepickerController, SmkDatepicker, SmkOutlet } from 'smk-datepicker';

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
  async function open() {
    const fixture = TestBed.createComponent(Page);
    await fixture.whenStable();
    const drawn = () => (fixture.nativeElement as HTMLElement).querySelector('b');
    return { fixture, page: fixture.componentInstance, drawn };
  }

  it('lets a template from outside the picker inject the controller', async () => {
    const { drawn } = await open();
    expect(drawn()?.title).toBe('range');
  });

  it('keeps its elements when only the value changes', async () => {
    const { fixture, page, drawn } = await open();
    const before = drawn();
    page.amount.set(95);
    await fixture.whenStable();

    expect(drawn()).toBe(before);
    expect(before?.textContent).toBe('95');
  });

  it('draws nothing once the template is gone', async () => {
    const { fixture, page, drawn } = await open();
    page.shown.set(false);
    await fixture.whenStable();

    expect(drawn()).toBeNull();
  });
});
