import { computed, type Provider, type Signal, type WritableSignal } from '@angular/core';
import { Availability } from './availability.js';
import { Comparison } from './comparison.js';
import { ControlState } from './control-state.js';
import { Field } from './field.js';
import { Grids } from './grids.js';
import { Highlight } from './highlight.js';
import { pickerHooks } from './hooks/picker-hooks.js';
import { Navigation } from './navigation.js';
import { Selection } from './selection.js';
import type { Settings } from './settings.js';
import { Validation } from './validation.js';
import { ValueState } from './value-state.js';

export type Parts = ReturnType<typeof createParts>;

/** Builds and connects the parts of one controller. */
export function createParts(
  settings: Settings,
  raw: WritableSignal<unknown> | undefined,
  showsCalendar: Signal<boolean>,
  controller: Provider,
) {
  const hooks = pickerHooks(settings, controller);
  const value = new ValueState(settings, raw);
  const navigation = new Navigation(settings, value);
  const visible = computed(() => (showsCalendar() ? grids.pickable() : null));
  const availability: Availability = new Availability(settings, value, visible);
  const validation = new Validation(settings, value, availability, hooks);
  const comparison = new Comparison(settings, value);
  const selection = new Selection(settings, value, validation, comparison, hooks);
  const highlight = new Highlight(settings, value, validation);
  const grids: Grids = new Grids(settings, navigation, validation, highlight, hooks);
  const problem = computed(() => field.problem() ?? validation.problem());
  const control = new ControlState(settings, value, problem);
  const field: Field = new Field(settings, value, control, selection, hooks);
  return {
    settings,
    hooks,
    value,
    navigation,
    availability,
    validation,
    comparison,
    selection,
    highlight,
    grids,
    control,
    field,
  };
}
