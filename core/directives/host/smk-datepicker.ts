import { Directive, forwardRef, type Provider, type Type } from '@angular/core';
import type { AnyDatepickerMode } from '../../engine/modes/mode.js';
import { allFeatures } from '../../state/features/all-features.js';
import type { Features } from '../../state/features/features.js';
import type { OpenRangeInput } from './picker-types.js';
import { provideDatepickerBase, SmkDatepickerBase } from './smk-datepicker-base.js';

const FEATURES = /* @__PURE__ */ allFeatures();

/** The providers of a component that extends `SmkDatepicker`. */
export function provideDatepickerHost(component: Type<unknown>): Provider[] {
  return [{ provide: SmkDatepicker, useExisting: component }, provideDatepickerBase(component)];
}

/**
 * The host of a picker: its inputs, outputs and form control. Put it on an element around the
 * other directives, or extend it in a component.
 */
@Directive({
  selector: '[smkDatepicker]',
  exportAs: 'smkDatepicker',
  providers: [provideDatepickerBase(forwardRef(() => SmkDatepicker))],
})
export class SmkDatepicker<
  M extends AnyDatepickerMode = never,
  A = never,
  Defaults = object,
  O extends OpenRangeInput = never,
> extends SmkDatepickerBase<M, A, Defaults, O> {
  /** @internal */
  protected override smkFeatures(): Features {
    return FEATURES;
  }
}
