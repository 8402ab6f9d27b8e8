import { DestroyRef, inject, Injector, NgZone, signal, untracked } from '@angular/core';
import { focusedNear, isFocusVisible } from '../../dom/focus.js';
import { listen, type Listeners } from '../../dom/listen.js';
import { newId } from '../../dom/new-id.js';
import { watchFieldsets } from '../../dom/watch-fieldsets.js';
import { watchPresses } from '../../dom/watch-presses.js';
import type { FieldMachine } from '../../state/field/field-machine.js';
import type { FieldPart } from '../../state/field/value-editor.js';
import type { FieldHost } from '../host/field-host.js';
import type { InputBehaviour, InputSetup } from './input-behaviour.js';

/** One text input of a field. */
export interface FieldInput {
  readonly element: HTMLInputElement;
  readonly behaviour: InputBehaviour;
  /** Set if it is the app's own, which stands outside the host. */
  readonly isAttached?: boolean;
  id(): string;
}

/** The box that a design system draws around an input and its buttons, or that the app marks. */
const INPUT_GROUP = '.mat-mdc-text-field-wrapper, .input-group, [data-smk-anchor]';

/** The elements that the directives of one date picker or time field stand on, and their ids. */
export abstract class FieldElements {
  /** The stem of all the ids. */
  readonly id = newId();
  /** The text inputs in the order of their creation. */
  readonly inputs = signal<readonly FieldInput[]>([]);
  /** The id of the label that the app has given its own input. */
  readonly attachedLabel = signal<string | null>(null);
  readonly hasLabel = signal(false);
  readonly hasError = signal(false);
  readonly focusVisible = signal(false);
  /** What the user is pressing, if the press began while the focus was in here. */
  readonly pressed = signal<Element | null>(null);
  readonly injector = inject(Injector);
  /** Ends with the host. */
  readonly life = inject(DestroyRef);
  /** The box around the inputs and their buttons. */
  box?: HTMLElement;
  /** The button that opens the popup. */
  trigger?: HTMLElement;
  /** What waits for the host's inputs to be set. There is no list after that. */
  #waiting?: (() => void)[] = [];
  #watchesFieldsets = false;
  #stopWatchingPresses?: () => void;

  constructor(
    readonly host: FieldHost,
    readonly hostElement: HTMLElement,
    readonly machine: FieldMachine,
  ) {}

  get input(): HTMLInputElement | undefined {
    return this.inputs()[0]?.element;
  }

  get focused(): HTMLElement | null {
    return focusedNear(this.hostElement);
  }

  abstract behaviourFor(input: InputSetup): InputBehaviour;
  /** The name of the button that opens the popup. */
  abstract toggleLabel(): string;
  /** The field of one end of a range, for a form to link to. */
  end?(part: FieldPart): FieldMachine | undefined;

  /** Makes an input part of the field, and returns the way to undo that. */
  addInput(input: FieldInput): () => void {
    this.inputs.update((all) => [...all, input]);
    return () => this.inputs.update((all) => all.filter((other) => other !== input));
  }

  /** Whether a node is in the host, or is an input that is attached to it. */
  contains(node: EventTarget | null | undefined): boolean {
    return this.#roots().some((root) => root.contains((node ?? null) as Node | null));
  }

  /** Listens to the host and to the attached inputs, and returns the way to stop. */
  listen<K extends keyof HTMLElementEventMap>(listeners: Listeners<K>): () => void {
    const stops = this.#roots().map((root) => listen(root, listeners));
    return () => stops.forEach((stop) => stop());
  }

  /** The inputs, and the box around them. */
  fieldParts(): (HTMLElement | undefined)[] {
    return [this.box, ...untracked(this.inputs).map(({ element }) => element)];
  }

  /** What the popup is placed by. Of a range in two groups, that is the one with the toggle. */
  anchor(): HTMLElement {
    const { hostElement } = this;
    const inputs = untracked(this.inputs);
    const groups = inputs.flatMap(({ element, isAttached }) => {
      const group = element.closest<HTMLElement>(INPUT_GROUP);
      return group && (isAttached || hostElement.contains(group)) ? group : [];
    });
    const group = groups.find((it) => it.contains(hostElement)) ?? groups[0];
    const candidates = [group, this.box, this.input, this.trigger].filter((it) => !!it);
    return candidates.find((it) => it.getClientRects().length) ?? hostElement;
  }

  /** The app's form field would take a click on the toggle for one on itself, and open or focus. */
  toggleClicked(event: Event): void {
    if (this.#roots().length > 1) event.stopPropagation();
  }

  /** Runs once the host has its inputs. The app's own input may come before the host in a template. */
  whenReady(run: () => void): void {
    if (this.#waiting) this.#waiting.push(run);
    else run();
  }

  /** The ids of what names the field. */
  labelledBy(): string | null {
    const { host } = this;
    const attached = host.ariaLabel() ? null : this.attachedLabel();
    return host.ariaLabelledby() ?? (this.hasLabel() ? `${this.id}-label` : attached);
  }

  /** The ids of what describes the field, its error among them. */
  describedBy(own?: string | null): string | null {
    const error = this.hasError() && this.machine.status.error() && `${this.id}-error`;
    return [own, this.host.ariaDescribedby(), error].filter(Boolean).join(' ') || null;
  }

  /** Takes the event with which the focus enters, or nothing when it leaves. */
  trackFocus(event?: FocusEvent): void {
    untracked(() => this.focusVisible.set(!!event && isFocusVisible(event.target as Element)));
    if (event) this.#stopWatchingPresses ??= this.#watchPresses();
  }

  /** Angular checks the page. */
  refresh(): void {
    const { hostElement, machine } = this;
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const run of waiting) run();
    machine.refresh();
    // Projected content may join the page late. A server's DOM is never connected.
    if (this.#watchesFieldsets || !hostElement.isConnected) return;
    this.#watchesFieldsets = true;
    const observer = watchFieldsets(hostElement, (disabled) =>
      machine.setFieldsetDisabled(disabled),
    );
    if (observer) this.life.onDestroy(() => observer.disconnect());
  }

  /** A press has ended, just before its click. */
  protected released?(): void;

  #roots(): HTMLElement[] {
    const attached = untracked(this.inputs).filter(({ isAttached }) => isAttached);
    return [this.hostElement, ...attached.map(({ element }) => element)];
  }

  /** Watches until a press finds the focus elsewhere, so that idle fields have no listeners. */
  #watchPresses(): () => void {
    const { hostElement } = this;
    const stopListening = this.injector.get(NgZone).runOutsideAngular(() =>
      watchPresses(hostElement.ownerDocument.defaultView!, (pressed) => {
        if (!pressed) this.released?.();
        const isInside = this.contains(this.focused);
        this.pressed.set(isInside ? pressed : null);
        if (!isInside) this.#stopWatchingPresses?.();
      }),
    );
    const forget = this.life.onDestroy(stopListening);
    return () => {
      stopListening();
      forget();
      this.#stopWatchingPresses = undefined;
    };
  }
}
