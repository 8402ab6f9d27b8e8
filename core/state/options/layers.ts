import { inject, type InjectionToken, isSignal, type Provider } from '@angular/core';

/** Puts options in front of those that farther providers gave under a token. */
export const provideLayer = <T extends object>(
  token: InjectionToken<readonly T[]>,
  options: T | (() => T),
): Provider => ({
  provide: token,
  useFactory: () => [
    typeof options === 'function' ? options() : options,
    ...(inject(token, { optional: true, skipSelf: true }) ?? []),
  ],
});

/** The value of an option, which a layer may give as a signal. */
export const unwrap = (option: unknown): unknown => (isSignal(option) ? option() : option);
