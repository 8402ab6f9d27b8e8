import { effect } from '@angular/core';

/** Keeps an input's text. A binding would skip one that it wrote before, though the user has typed since. */
export function showText(input: HTMLInputElement, read: () => string): void {
  effect(() => {
    const text = read();
    if (input.value !== text) input.value = text;
    // The attribute is what a server renders, and what a form's reset goes back to.
    if (text !== (input.getAttribute('value') ?? '')) input.setAttribute('value', text);
  });
}
