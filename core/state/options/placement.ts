import { DEV_MODE } from '../../engine/dev-mode.js';
import { invalid, type Report, show, wholeNumber } from '../../engine/report.js';

/**
 * A side of the field, and an alignment, such as `bottom-start` or `end-top`. With no alignment,
 * the popup is centred.
 */
export type PopupPlacement =
  `${'top' | 'bottom'}${'' | '-start' | '-end'}` | `${'start' | 'end'}${'' | '-top' | '-bottom'}`;

/** Where the app wants a popup. */
export interface Placement {
  readonly side: string;
  readonly alignment?: string;
  /** In pixels. Without it, the stylesheet's margin is the gap. */
  readonly gap?: number;
}

interface PlacementOptions {
  readonly popupPlacement?: PopupPlacement | null;
  readonly popupGap?: number | null;
}

const PLACEMENT = /^(top|bottom)(-start|-end)?$|^(start|end)(-top|-bottom)?$/;
const MAX_GAP = 500;

/** Reads the options that place a popup. A bad one is reported, and its default used. */
export function readPlacement(options: PlacementOptions, report: Report): Placement {
  const { popupPlacement: wanted, popupGap } = options;
  const isValid = PLACEMENT.test(wanted!);
  if (wanted != null && !isValid) {
    report(
      invalid(
        'popupPlacement',
        wanted,
        DEV_MODE &&
          `popupPlacement must be top or bottom, alone or with -start or -end, or start or end, alone or with -top or -bottom, not ${show(wanted)}.`,
      ),
    );
  }
  const [side, alignment] = (isValid ? wanted! : 'bottom-start').split('-');
  return { side, alignment, gap: wholeNumber('popupGap', popupGap, 0, MAX_GAP, report) };
}
