import { computed } from '@angular/core';
import type { Points } from '../engine/modes/mode.js';
import type { DatePoint } from '../engine/value/date-point.js';
import { writeDate } from '../engine/value/value.js';
import type { DatepickerController } from '../state/datepicker-controller.js';
import type { FieldMachine } from '../state/field/field-machine.js';
import type { Options } from '../state/options/options.js';
import { loadedTimesOf } from './picker-times.js';
import type { TimeOwner } from './timepicker-controller.js';

const TIME_FIELDS = /* @__PURE__ */ new WeakMap<DatepickerController, Set<FieldMachine>>();

function timeFieldsOf(picker: DatepickerController): Set<FieldMachine> {
  if (!TIME_FIELDS.has(picker)) TIME_FIELDS.set(picker, new Set());
  return TIME_FIELDS.get(picker)!;
}

/**
 * Makes a time field part of a picker, so that Apply does not lose its text, and Cancel or the
 * form's reset does not leave it behind. Returns the undo.
 */
export function joinPicker(
  picker: DatepickerController,
  field: FieldMachine,
  owner: TimeOwner,
): () => void {
  timeFieldsOf(picker).add(field);
  const leave = picker.commands.join({
    prepare() {
      field.finish();
      return field.problem();
    },
    discard() {
      // A popup that merely closes takes the focus from the field, which finishes its text.
      if (picker.showsCalendar()) field.reset(owner.value());
    },
  });
  return () => {
    timeFieldsOf(picker).delete(field);
    leave();
  };
}

/** A picker, as the time field that edits the date at `index` of its selection sees it. */
export function pickerAsOwner(
  picker: DatepickerController,
  field: FieldMachine,
  index: () => number,
): TimeOwner {
  const { options, selection, commands } = picker;

  /** The dates to put a time on. The first pick of a range stands for both of its ends. */
  const dates = (): Points =>
    selection.points().length && !picker.anchor()
      ? selection.points()
      : picker.rules().mode.arrange([{ day: picker.anchor() ?? picker.today() }]);
  const datesWith = (point: DatePoint) =>
    dates().map((date, place) => (place === index() ? point : date));
  /** The end that an open range lacks has no time. */
  const isDisabled = computed(() => picker.disabled() || !!dates()[index()]?.isOpen);

  return {
    layer: () => ({
      ...options.time?.options,
      locale: options.locale,
      calendar: options.calendar,
      format: options.format,
      timeZone: options.timeZone,
      messages: options.messages,
      valueAdapter: options.valueAdapter,
      stepWithArrows: options.stepWithArrows,
      disabled: isDisabled,
      readonly: picker.readonly,
      required: false,
      errorMessage: null,
    }),
    limits: () => [options, picker.machine.link()?.limits?.() ?? {}],
    loaded: loadedTimesOf(options as Options),
    value() {
      const point = selection.points()[index()];
      return point ? writeDate(point, picker.context()) : null;
    },
    day: () => dates()[index()].day,
    check: (point) => selection.check(datesWith(point)),
    select(point) {
      // A start that was refused for being after the old end may fit the new one. Both fields edit
      // one value, so the user's edit of one end finishes the other.
      const waiting = [...timeFieldsOf(picker)].filter(
        (other) => other !== field && other.problem()?.code === 'rangeReversed',
      );
      const refusal = commands.selectQuietly(datesWith(point));
      for (const other of refusal ? [] : waiting) {
        if (other.problem()?.code === 'unconfirmed') other.finish();
      }
      return refusal;
    },
  };
}
