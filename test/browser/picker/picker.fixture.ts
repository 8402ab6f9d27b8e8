import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import type { Type } from '@angular/core';
import { ComponentFixtureAutoDetect, TestBed } from '@angular/core/testing';
import { provideDatepicker } from 'smk-datepicker';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import { DatepickerHarness } from 'smk-datepicker/testing';
import { Datepicker } from '../../../templates/picker/datepicker';

/** A day of March 2026. */
export const march = (day: number) => `2026-03-${String(day).padStart(2, '0')}`;

function create<T>(component: Type<T>) {
  TestBed.configureTestingModule({
    providers: [
      provideDatepicker({ locale: 'en-US', today: march(10), valueAdapter: isoAdapter }),
      { provide: ComponentFixtureAutoDetect, useValue: true },
    ],
  });
  const fixture = TestBed.createComponent(component);
  const element: HTMLElement = fixture.nativeElement;
  const find = <E extends HTMLElement>(selector: string) => element.querySelector<E>(selector)!;
  const has = (selector: string) => !!element.querySelector(selector);
  return { fixture, element, find, has, instance: fixture.componentInstance };
}

/** The generated picker by itself, with ISO values, on 10 March 2026. */
export async function renderPicker(inputs: Record<string, unknown> = {}) {
  const created = create(Datepicker);
  const { fixture, instance } = created;
  const set = (values: Record<string, unknown>) => {
    for (const [name, value] of Object.entries(values)) fixture.componentRef.setInput(name, value);
    return fixture.whenStable();
  };
  const changes: unknown[] = [];
  instance.valueChange.subscribe((value) => changes.push(value));
  await set(inputs);
  const picker = await TestbedHarnessEnvironment.harnessForFixture(fixture, DatepickerHarness);
  return { ...created, picker, changes, set };
}

/** A component that has a picker in its template, with the same defaults. */
export async function renderHost<T>(host: Type<T>) {
  const created = create(host);
  const picker = await TestbedHarnessEnvironment.loader(created.fixture).getHarness(
    DatepickerHarness,
  );
  return { ...created, picker };
}
