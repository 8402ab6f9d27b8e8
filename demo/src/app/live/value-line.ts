import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { printValue } from './print-value';

/** The line under an example that shows its value. */
@Component({
  selector: 'app-value-line',
  template: `<span>Value</span><code data-testid="value">{{ text() }}</code>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueLine {
  readonly value = input.required<unknown>();
  protected readonly text = computed(() => printValue(this.value()));
}
