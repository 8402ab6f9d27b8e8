import { FieldElements } from '../directives/field/field-elements.js';
import type { InputBehaviour, InputSetup } from '../directives/field/input-behaviour.js';
import type { FieldHost } from '../directives/host/field-host.js';
import { TimeInputBehaviour } from './time-input-behaviour.js';
import type { TimepickerController } from './timepicker-controller.js';

/** The elements of a time field. */
export class TimeElements extends FieldElements {
  constructor(
    host: FieldHost,
    hostElement: HTMLElement,
    readonly controller: TimepickerController,
  ) {
    super(host, hostElement, controller.machine);
  }

  behaviourFor(input: InputSetup): InputBehaviour {
    return new TimeInputBehaviour(this, input);
  }

  toggleLabel(): string {
    return this.controller.rules().say('chooseTime');
  }

  /** The id of the list's entry that the arrow keys are on. */
  activeId(): string | null {
    const active = this.controller.choices.active();
    return active ? `${this.id}-option-${active.index}` : null;
  }
}
