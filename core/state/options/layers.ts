import { inject, type InjectionToken, type Injector, isSignal, type Provider } from '@angular/core';

/** Each provider of an injector gives its own options, and then those of the injectors above. */
export type Layers<T> = InjectionToken<readonly (readonly T[])[]>;

/** Puts options in front of those that earlier and farther providers gave under a token. */
export const provideLayer = <T extends object>(
  token: Layers<T>,
  options: T | (() => T),
): Provider => ({
  provide: token,
  multi: true,
  useFactory: () => [
    typeof options === 'function' ? options() : options,
    ...nearestFirst(inject(token, { optional: true, skipSelf: true })),
  ],
});

/** The options of all providers above an injector, nearest first. */
export const layersIn = <T>(injector: Injector | null | undefined, token: Layers<T>): T[] =>
  nearestFirst(injector?.get(token, null));

function nearestFirst<T>(provided?: readonly (readonly T[])[] | null): T[] {
  if (!provided) return [];
  return [...provided.map(([own]) => own).reverse(), ...provided[0].slice(1)];
}

/** The value of an option, which a layer may give as a signal. */
export const unwrap = (option: unknown): unknown => (isSignal(option) ? option() : option);
