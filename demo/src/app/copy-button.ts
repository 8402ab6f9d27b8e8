import { ChangeDetectionStrategy, Component, ElementRef, inject, signal } from '@angular/core';

const SHOW_RESULT_MS = 2000;

/** Copies the code of the `<pre>` beside it. */
@Component({
  selector: 'app-copy-button',
  template: `<button type="button" aria-live="polite" (click)="copy()">{{ label() }}</button>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CopyButton {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly label = signal('Copy');

  protected async copy(): Promise<void> {
    const code = this.host.parentElement!.querySelector('pre')!;
    try {
      await navigator.clipboard.writeText(code.textContent);
      this.label.set('Copied');
    } catch {
      // The browser refuses the clipboard, as it does on a page without HTTPS.
      getSelection()?.selectAllChildren(code);
      this.label.set('Selected');
    }
    setTimeout(() => this.label.set('Copy'), SHOW_RESULT_MS);
  }
}
