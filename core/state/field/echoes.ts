import type { Draft } from './draft.js';

/**
 * How long after an edit its values are still awaited from an app that has never echoed. A write of
 * one of them during a later edit is then the app's own, such as an undo.
 */
const PATIENCE_MS = 5000;

/**
 * What is needed to recognise an echo: a value that the field emitted, and that the app's store
 * writes back later. Values are known by their keys.
 */
export interface Echoes {
  /** The value that the field holds. */
  readonly current?: string;
  /** The emitted values that have not come back yet, oldest first. */
  readonly awaited: readonly string[];
  /** When the last edit ended, unless another has begun. */
  readonly finishedAt?: number;
  /** The latest echo. Once there has been one, the app is known to echo. */
  readonly latest?: string;
}

/** How a write reached the field. */
export interface WriteSource {
  /** `now`: while the field was emitting. `noListener`: nothing that could echo is known to listen. */
  readonly timing?: 'now' | 'noListener';
  /** Whether this source can write the value that is there already, to clear rejected text. */
  readonly repeatsValues?: boolean;
}

/** Whether a write only brings back what the field has, or has emitted. */
export function isEcho(
  { current, awaited, latest }: Echoes,
  key: string,
  draft: Draft | undefined,
  { timing, repeatsValues }: WriteSource,
): boolean {
  const editing = draft?.status === 'editing';
  const isLate = awaited.includes(key) && (latest ? timing !== 'now' : editing && !timing);
  const isRepeat = !!draft && key === current && (editing || timing === 'now' || !repeatsValues);
  return isLate || isRepeat;
}

/** Takes a write. Stores answer in order, so what was emitted after this value may still come. */
export function afterWrite(
  { awaited, latest, finishedAt }: Echoes,
  key: string,
  echoed: boolean,
): Echoes {
  const place = awaited.indexOf(key);
  return {
    current: key,
    awaited: echoed || place >= 0 ? awaited.slice(place + 1) : [],
    latest: echoed ? key : latest,
    finishedAt,
  };
}

/** Takes an edit or a pick, and whether its value was emitted. */
export function afterEdit(
  { awaited, latest, finishedAt = Infinity }: Echoes,
  current: string,
  emitted: boolean,
): Echoes {
  const earlier = !latest && Date.now() - finishedAt > PATIENCE_MS ? [] : awaited;
  return { current, awaited: emitted ? [...earlier, current] : earlier, latest };
}

/** Takes the end of an edit, or a pick. A store that has caught up owes nothing, whatever it skipped. */
export const afterFinish = (echoes: Echoes): Echoes => ({
  ...echoes,
  awaited: echoes.latest === echoes.awaited.at(-1) ? [] : echoes.awaited,
  finishedAt: Date.now(),
});

/** Whether the field holds an old echo. The store will end on a later value, so every edit is a change. */
export const isBehind = ({ current, awaited, latest }: Echoes): boolean =>
  !!latest && (awaited.at(-1) ?? current) !== current;
