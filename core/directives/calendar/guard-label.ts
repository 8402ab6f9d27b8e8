import { listen } from '../../dom/listen.js';

/** What has a default action of its own, which a label leaves alone. */
const INTERACTIVE = 'a, input, select, summary, button:not([type=button])';

/**
 * A `<label>` around a picker turns each click in it into a click on its first control. This keeps
 * it from doing so for clicks in the calendar, and from pressing an inline calendar's first button.
 */
export function guardLabel(calendar: HTMLElement, focusCalendar: () => void): () => void {
  const label = calendar.closest('label');
  const click = (event: Event) => {
    const target = event.target as Element;
    if (target.closest('label') !== label || target.closest(INTERACTIVE)) return;
    if (calendar.contains(target)) event.preventDefault();
    else if (calendar.contains(label!.control)) {
      event.preventDefault();
      focusCalendar();
    }
  };
  return label ? listen(label, { click }, true) : () => undefined;
}
