import { Directive, ElementRef, inject } from '@angular/core';
import { DatepickerController } from '../../state/datepicker-controller.js';
import { IdleAccessor } from './idle-accessor.js';
import { formProviders, linkForm } from './link-form.js';

/**
 * Gives one end of a range a form control of its own. Put `<smk-start>` and `<smk-end>` inside the
 * picker's element, each with its form directive. They show nothing.
 */
@Directive({
  selector: 'smk-start, smk-end',
  providers: [formProviders()],
  host: { hidden: '' },
})
export class SmkEndControl extends IdleAccessor {
  constructor() {
    super();
    const { localName } = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const field = inject(DatepickerController).end(localName === 'smk-end' ? 'end' : 'start');
    if (field) linkForm(field);
  }
}
