import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Preferences } from './preferences';

/** The end of a command in the manual: the option for the look that is switched on. */
@Component({
  selector: 'app-look-flag',
  template: '{{ flag() }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LookFlag {
  private readonly look = inject(Preferences).look;
  protected readonly flag = computed(() => (this.look() === 'plain' ? '' : ` --ui=${this.look()}`));
}
