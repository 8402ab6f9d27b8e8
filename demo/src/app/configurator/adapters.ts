import type { ValueAdapter } from 'smk-datepicker';
import type { ValueType } from './choices';

type Load = (hasTime: boolean) => Promise<ValueAdapter<unknown> | undefined>;

/** Loads the adapter that each `--value-type` gives a picker. */
export const ADAPTERS: Record<ValueType, Load> = {
  date: async () => undefined,
  iso: async () => (await import('smk-datepicker/adapters/iso')).isoAdapter,
  utc: async () => (await import('smk-datepicker/adapters/utc')).utcDateAdapter,
  object: async () => (await import('smk-datepicker/adapters/object')).objectAdapter,
  temporal: async (hasTime) => {
    await import('temporal-polyfill/global');
    const adapters = await import('smk-datepicker/adapters/temporal');
    return hasTime ? adapters.zonedTemporalAdapter : adapters.temporalAdapter;
  },
  luxon: async () => (await import('smk-datepicker/adapters/luxon')).luxonAdapter,
  moment: async () => (await import('smk-datepicker/adapters/moment')).momentAdapter,
  dayjs: async () => (await import('smk-datepicker/adapters/dayjs')).dayjsAdapter,
};
