/**
 * What is needed to recognise an echo: a value that the field emitted, and that the app's store
 * writes back later. Values are known by their keys.
 */
export interface Echoes {
  /** The value that the field holds. */
  readonly current?: string;
  /** The emitted values that have not come back yet, oldest first. */
  readonly awaited: readonly string[];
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

/** Takes a write. Gives `undefined` if it is no echo. */
export function afterEcho(
  { current, awaited, latest }: Echoes,
  key: string,
  editing: boolean,
  { timing, repeatsValues }: WriteSource,
): Echoes | undefined {
  const place = awaited.indexOf(key);
  const appEchoes = latest !== undefined || (editing && !timing);
  const isLate = place >= 0 && appEchoes && timing !== 'now';
  const isRepeat = key === current && (editing || timing === 'now' || !repeatsValues);
  return isLate || isRepeat
    ? { current: key, awaited: awaited.slice(place + 1), latest: key }
    : undefined;
}

/**
 * Takes the end of an edit, or a pick. Echoes are then awaited only from a store that is known to
 * echo and is still behind. From any other app, a write of such a value is a real change.
 */
export const afterFinish = (echoes: Echoes): Echoes =>
  echoes.latest && echoes.latest !== echoes.awaited.at(-1) ? echoes : { ...echoes, awaited: [] };

/** Whether the field holds an old echo. The store will end on a later value, so every edit is a change. */
export const isBehind = ({ current, awaited }: Echoes): boolean =>
  (awaited.at(-1) ?? current) !== current;
