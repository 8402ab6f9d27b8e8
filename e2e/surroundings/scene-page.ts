import { NgComponentOutlet } from '@angular/common';
import { Component, signal, type Type } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';
import { Timepicker } from './timepicker/timepicker';

interface Scene {
  field: 'date' | 'time';
  inputs: Record<string, unknown>;
}

/** One field in a parent, which a spec styles. A `scene` event on the window replaces the field. */
@Component({
  imports: [NgComponentOutlet],
  template: `
    <dialog open id="parent">
      <div id="content">
        @for (scene of scenes(); track scene) {
          <ng-container *ngComponentOutlet="fields[scene.field]; inputs: scene.inputs" />
        }
      </div>
    </dialog>
  `,
  styles: `
    :host {
      display: block;
      width: 300vw;
      height: 300vh;
    }
  `,
  host: { '(window:scene)': 'show($event)' },
})
export default class ScenePage {
  protected readonly fields: Record<Scene['field'], Type<unknown>> = {
    date: Datepicker,
    time: Timepicker,
  };
  protected readonly scenes = signal<Scene[]>([]);

  protected show(event: Event): void {
    this.scenes.set([(event as CustomEvent<Scene>).detail]);
  }
}
