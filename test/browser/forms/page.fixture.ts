import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import {
  ChangeDetectorRef,
  type EnvironmentProviders,
  type Provider,
  type Type,
} from '@angular/core';
import { ComponentFixtureAutoDetect, TestBed } from '@angular/core/testing';
import { provideDatepicker } from 'smk-datepicker';
import { DatepickerHarness } from 'smk-datepicker/testing';

/** Creates a component on 10 March 2026 in the United States, and does not draw it yet. */
export function create<T>(type: Type<T>, ...providers: (Provider | EnvironmentProviders)[]) {
  TestBed.configureTestingModule({
    providers: [
      provideDatepicker({ locale: 'en-US', today: '2026-03-10' }),
      // Under zone.js, a fixture is otherwise left out of the app's change detection.
      { provide: ComponentFixtureAutoDetect, useValue: true },
      providers,
    ],
  });
  const fixture = TestBed.createComponent(type);
  const root: HTMLElement = fixture.nativeElement;
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const slot = <E extends HTMLElement = HTMLInputElement>(name: string) =>
    root.querySelector<E>(`[data-slot="${name}"]`)!;

  return {
    fixture,
    host: fixture.componentInstance,
    root,
    loader,
    slot,
    /** Waits for `ngModel`, which writes a microtask late, and for the drawing that follows. */
    async settle() {
      await fixture.whenStable();
      await fixture.whenStable();
    },
    /** Marks the component's own view, which from Angular 22 on is `OnPush` by default. */
    markForCheck: () => fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck(),
    /** One edit of the field, with no change detection after it. */
    input(text: string, init?: InputEventInit) {
      slot('input').value = text;
      slot('input').dispatchEvent(new InputEvent('input', { bubbles: true, ...init }));
    },
    /** Enter in the field, and at once the submit that a browser follows it with. */
    submitByEnter() {
      const event = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true });
      if (slot('input').dispatchEvent(event)) slot('input').form!.requestSubmit();
    },
  };
}

/** Creates and draws a component, and finds its first picker. */
export async function render<T>(...args: Parameters<typeof create<T>>) {
  const page = create(...args);
  await page.settle();
  return { ...page, picker: await page.loader.getHarness(DatepickerHarness) };
}
