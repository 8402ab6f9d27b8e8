import {
  Directive,
  effect,
  inject,
  Injector,
  input,
  type TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';

/**
 * Renders one of your templates. Its content can inject the `DatepickerController`, wherever the
 * template was declared.
 */
@Directive({ selector: 'ng-template[smkOutlet]' })
export class SmkOutlet {
  /** The template to draw, if any. */
  readonly smkOutlet = input<TemplateRef<unknown>>();
  /** What the template gets as its first variable, such as `cell` in `let-cell`. */
  readonly smkOutletValue = input<unknown>();

  constructor() {
    const container = inject(ViewContainerRef);
    const injector = inject(Injector);
    const value = this.smkOutletValue;
    // The view reads the signal, so it is kept when only the value changes.
    const context = {
      get $implicit() {
        return value();
      },
    };
    effect(() => {
      const template = this.smkOutlet();
      untracked(() => {
        container.clear();
        if (template) container.createEmbeddedView(template, context, { injector });
      });
    });
  }
}
