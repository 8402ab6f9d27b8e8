import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  resource,
  signal,
  viewChild,
} from '@angular/core';
import { siteUrl } from '../site-url';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** The search button and its dialog. The index is loaded when the dialog first opens. */
@Component({
  selector: 'app-search',
  templateUrl: './search.html',
  styleUrl: './search.css',
  host: {
    '(keydown)': 'moveFocus($event)',
    '(document:keydown.control.k)': 'open(); $event.preventDefault()',
    '(document:keydown.meta.k)': 'open(); $event.preventDefault()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Search {
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly hasOpened = signal(false);
  private readonly index = resource({
    params: () => this.hasOpened() || undefined,
    loader: async () => {
      const [{ createSearch }, reply] = await Promise.all([
        import('./search-index'),
        fetch(siteUrl('search.json')),
      ]);
      return createSearch(await reply.json());
    },
  });

  protected readonly siteUrl = siteUrl;
  protected readonly query = signal('');
  protected readonly results = computed(() =>
    this.index.hasValue() ? this.index.value()(this.query()) : [],
  );
  protected readonly status = computed(() => {
    if (this.index.error()) return 'The search could not be loaded. Close it and try again.';
    if (!this.query().trim()) return 'Type a task, an input or an error key.';
    if (this.index.isLoading()) return 'Loading…';
    const count = this.results().length;
    return count ? `Results: ${count}` : 'Nothing was found.';
  });

  protected open(): void {
    this.hasOpened.set(true);
    if (this.index.error()) this.index.reload();
    this.dialog().nativeElement.showModal();
  }

  protected openFirst(): void {
    this.dialog().nativeElement.querySelector('a')?.click();
  }

  /** Up and Down move the focus through the field and the results. */
  protected moveFocus(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || !this.dialog().nativeElement.open) return;
    event.preventDefault();
    const stops = [...this.dialog().nativeElement.querySelectorAll<HTMLElement>('input, a')];
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  }
}
