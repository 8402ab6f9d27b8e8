import type { App } from '../build-app';
import type { Builder } from '../builder';
import { CONTENDERS, type Contender, MATERIAL, PLAIN } from '../contenders';
import type { Options } from '../options';
import type { Comparison } from '../samples';

/** What every measure is given. */
export interface RunContext extends Options {
  readonly builder: Builder;
}

/** A contender with its build. */
export type Entrant = Contender & { readonly app: App };

/** Builds them all first, so that no build runs between two samples. */
export async function enter(builder: Builder, all: readonly Contender[]): Promise<Entrant[]> {
  const entrants: Entrant[] = [];
  for (const contender of all) entrants.push({ ...contender, app: await builder.app(contender) });
  return entrants;
}

const ours = CONTENDERS.filter(({ picker }) => picker).map(({ name }) => name);
const peers = CONTENDERS.filter(({ peer }) => peer).map(({ name }) => name);

export const AGAINST_BEST: Comparison = { ours, rivals: peers, against: 'the best peer' };
export const AGAINST_PLAIN: Comparison = { ours, rivals: [PLAIN.name], against: 'a plain input' };
export const AGAINST_MATERIAL: Comparison = { ours, rivals: [MATERIAL.name], against: 'Material' };
