import { Directive, input } from '@angular/core';
import { prevent } from '../../dom/swallow.js';
import { PickerDirective } from './picker-directive.js';

/** What a button does. It is also the button's `data-slot`, and the key of its name. */
export type DatepickerAction = 'clear' | 'today' | 'apply' | 'cancel' | 'retry';

/** A Clear, Today, Apply, Cancel or Retry button. */
@Directive({
  selector: 'button[smkAction]',
  host: {
    type: 'button',
    tabindex: '0',
    '[attr.data-slot]': 'smkAction()',
    '[attr.disabled]': 'flag(!isAvailable())',
    '(click)': 'press($event)',
  },
})
export class SmkAction extends PickerDirective {
  /** What the button does. */
  readonly smkAction = input.required<DatepickerAction>();

  /** @internal */
  protected isAvailable(): boolean {
    const { controller } = this;
    const action = this.smkAction();
    if (action === 'retry') return !controller.disabled();
    return (
      controller.editable() &&
      (action !== 'today' || !controller.rules().checkLimits(controller.today()))
    );
  }

  /** @internal A label around the picker would take the click of a button that has gone for its own. */
  protected press(event: Event): void {
    prevent(event);
    this.run();
  }

  protected run(): void {
    const { controller, elements } = this;
    const action = this.smkAction();
    if (action === 'today') controller.calendar.goToToday();
    else if (action === 'retry') controller.calendar.retry();
    else if (action !== 'clear') controller[action]();
    // In the calendar it is a pick like any other, and waits for Apply.
    else if (elements.calendar?.contains(this.element)) controller.select(null);
    else {
      controller.clear();
      // The button is about to go, and would take the focus with it.
      elements.focus(elements.input ?? elements.trigger);
    }
  }
}
