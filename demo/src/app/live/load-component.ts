import { reflectComponentType, type Type } from '@angular/core';
import type { Look } from '../looks';

/** Loads a component's module, in each look that it has. */
export type Loaders = Partial<Record<Look, () => Promise<object>>>;

/** A component in the look that is asked for, or in the only one that it has. */
export async function loadComponent(loaders: Loaders, wanted: Look) {
  const look = wanted in loaders ? wanted : (Object.keys(loaders)[0] as Look);
  const exported: Type<object>[] = Object.values(await loaders[look]!());
  const component = exported.find((it) => typeof it === 'function' && reflectComponentType(it));
  if (!component) throw new Error('The example exports no component.');
  return { look, component };
}
