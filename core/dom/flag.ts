/** The value of a `data-*` attribute that is present while something holds. */
export const flag = (holds: unknown): '' | null => (holds ? '' : null);
