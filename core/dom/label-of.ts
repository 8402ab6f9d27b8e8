/** How many levels above an input its label is looked for first. Material's is three up. */
const NEAR = 3;

/** An input's label. `labels` searches the whole page, which is slow in a page with many inputs. */
export function labelOf(input: HTMLInputElement): HTMLLabelElement | undefined {
  let box = input.parentElement;
  for (let level = 0; box && level < NEAR; level++, box = box.parentElement) {
    const label = box.closest('label') ?? box.querySelector('label');
    if (label?.control === input) return label;
  }
  return input.labels?.[0];
}
