/** The name of each `--ui`. */
export const LOOK_NAMES = {
  plain: 'Plain',
  material: 'Material',
  bootstrap: 'Bootstrap',
  tailwind: 'Tailwind',
};

export type Look = keyof typeof LOOK_NAMES;

export const LOOKS = Object.keys(LOOK_NAMES) as readonly Look[];
