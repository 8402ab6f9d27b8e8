/** Reports whether a `<fieldset>` around an element disables it, now and on each change. */
export function watchFieldsets(
  element: Element,
  report: (disabled: boolean) => void,
): MutationObserver | undefined {
  const fieldsets: HTMLFieldSetElement[] = [];
  for (
    let inner = element, outer;
    (outer = inner.parentElement?.closest('fieldset'));
    inner = outer
  ) {
    // A fieldset leaves its first legend enabled.
    if (!outer.querySelector(':scope > legend')?.contains(element)) fieldsets.push(outer);
  }
  if (!fieldsets.length) return undefined;

  const update = () => report(fieldsets.some(({ disabled }) => disabled));
  const observer = new MutationObserver(update);
  for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
  update();
  return observer;
}
