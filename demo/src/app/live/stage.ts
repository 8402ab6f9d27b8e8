import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import type { Look } from '../looks';
import { Preferences } from '../preferences';
import { siteUrl } from '../site-url';

/** Shows its content as an app with a look's design system would. */
@Component({
  selector: 'app-stage',
  template: `
    <div class="stage" [attr.data-sheet]="sheet()" [dir]="dir()">
      <div class="scene" [attr.data-bs-theme]="scheme()" [class.dark]="scheme() === 'dark'">
        <ng-content />
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Stage {
  readonly look = input.required<Look>();

  protected readonly dir = inject(Preferences).dir;
  protected readonly scheme = inject(Preferences).scheme;
  protected readonly sheet = computed(() => {
    const look = this.look();
    if (look === 'plain') return null;
    return look === 'bootstrap' && this.dir() === 'rtl' ? 'bootstrap-rtl' : look;
  });

  constructor() {
    effect(() => {
      const sheet = this.sheet();
      if (sheet) addStylesheet(siteUrl(`${sheet}.css`));
    });
  }
}

function addStylesheet(href: string): void {
  if ([...document.querySelectorAll('link')].some((link) => link.href === href)) return;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
}
