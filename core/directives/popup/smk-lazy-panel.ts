import {
  afterNextRender,
  computed,
  Directive,
  effect,
  inject,
  Injector,
  input,
  NgZone,
  PendingTasks,
  signal,
  TemplateRef,
  type Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { onPressOutside } from '../../dom/listen.js';
import { whenIdle } from '../../dom/when-idle.js';
import { englishLazyMessages } from '../../engine/messages/lazy-messages.js';
import { chunkOf, type PanelLoader } from './panel-chunk.js';
import { PickerElements } from './picker-elements.js';

/**
 * Draws a picker's popup from a chunk of its own, while the calendar is shown. The chunk is fetched
 * when the browser is idle or the user comes near. A picker that opens before that waits for it.
 *
 * @attribute data-loading On the picker: the calendar should be shown, and its chunk is on the way.
 */
@Directive({ selector: 'ng-template[smkLazyPanel]', exportAs: 'smkLazyPanel' })
export class SmkLazyPanel {
  /** Give every picker the same function, so that they share one request. */
  readonly smkLazyPanel = input.required<PanelLoader>();
  /** What is inside this template, for the panel to draw. */
  readonly content = inject<TemplateRef<unknown>>(TemplateRef);

  readonly #elements = inject(PickerElements);
  readonly #container = inject(ViewContainerRef);
  readonly #injector = inject(Injector);
  readonly #chunk = computed(() => chunkOf(this.smkLazyPanel()));
  readonly #hasFailed = signal(false);
  /** Set while the user waits for the chunk. */
  #isAwaited = false;

  /** Why the calendar is not shown although it should be, or `null`. */
  readonly failure = computed(() => {
    const { context, showsCalendar } = this.#elements.controller;
    const isMissing = this.#hasFailed() && showsCalendar() && !this.#chunk().component();
    return isMissing ? context().sayFrom(englishLazyMessages, 'calendarFailed') : null;
  });

  constructor() {
    const elements = this.#elements;
    effect((onCleanup) => {
      if (!elements.controller.showsCalendar()) return void (this.#isAwaited = false);
      const component = this.#chunk().component();
      onCleanup(untracked(() => (component ? this.#draw(component) : this.#wait())));
    });
    afterNextRender(() => {
      const prefetch = () => this.#chunk().prefetch();
      if (this.#chunk().component()) return;
      elements.life.onDestroy(whenIdle(prefetch));
      elements.life.onDestroy(elements.listen({ pointerover: prefetch, focusin: prefetch }));
    });
  }

  /** Fetches the chunk again. */
  retry(): void {
    const { controller, trigger, input } = this.#elements;
    // The button that calls this is about to go, and would take the focus with it.
    if (controller.isOpen()) this.#elements.focus(trigger ?? input);
    this.#load();
  }

  #load(): void {
    const { controller, hostElement } = this.#elements;
    const { report } = controller.context();
    this.#hasFailed.set(false);
    hostElement.setAttribute('data-loading', '');
    this.#chunk()
      .load()
      .catch((cause) => {
        this.#hasFailed.set(true);
        report('the calendar could not be loaded.', cause);
      })
      .finally(() => hostElement.removeAttribute('data-loading'))
      .finally(this.#injector.get(PendingTasks).add());
  }

  /** Until the popup is there, Escape and a press elsewhere close the picker as they would then. */
  #wait(): () => void {
    const elements = this.#elements;
    const { controller, hostElement } = elements;
    const close = () => this.#injector.get(NgZone).run(() => controller.close());
    this.#load();
    if (!controller.isOpen()) return () => undefined;
    this.#isAwaited = true;
    const stops = [
      elements.closeOnEscape(),
      onPressOutside(hostElement, () => elements.fieldParts(), close),
    ];
    return () => stops.forEach((stop) => stop());
  }

  #draw(component: Type<unknown>): () => void {
    const elements = this.#elements;
    const panel = this.#container.createComponent(component, { injector: this.#injector });
    // A user who has gone on to type keeps the focus.
    const isTyping = elements.machine.state() === 'editing';
    if (this.#isAwaited && elements.modal() && !isTyping) elements.focusPicker();
    this.#isAwaited = false;
    return () => panel.destroy();
  }
}
