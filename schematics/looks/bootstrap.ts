import { type Draft, dropRules, importComponent, replaceText, textOf } from '../copy/draft';
import type { Look } from './look';
import { widenTimeFields, withoutRetryStyles } from './shared-edits';

const ADDON = 'class="btn btn-outline-secondary icon"';
const FEEDBACK = 'class="invalid-feedback d-block"';

/** Bootstrap 5.3: its form classes and buttons, and the shared calendar in its colours. */
export const bootstrap: Look = {
  library: { title: 'Bootstrap', name: 'bootstrap', least: '5.3' },
  overlays: ['picker', 'timepicker'],
  attributes: {
    'datepicker.html': {
      smkLabel: 'class="form-label"',
      smkField: 'class="input-group"',
      smkInput: 'smkValidity class="form-control" [class.is-invalid]="controller.error()"',
      'span aria-hidden': 'class="input-group-text"',
      smkError: FEEDBACK,
      smkClose: 'class="btn icon"',
      '.icon': ADDON,
      'smkAction=apply': 'class="btn btn-sm btn-primary"',
      'smkAction=cancel': 'class="btn btn-sm btn-secondary"',
      smkOpenEnd: 'class="btn btn-sm btn-link"',
      smkAction: 'class="btn btn-sm btn-link"',
    },
    'datepicker-slots.html': { '.retry': 'class="btn btn-sm btn-link"' },
    'presets.html': { smkCompare: 'class="form-check-input flex-shrink-0 m-0"' },
    'timepicker.html': {
      smkTimeLabel: 'class="form-label"',
      smkTimeField: 'class="input-group"',
      smkTimeInput: 'smkValidity class="form-control" [class.is-invalid]="error()"',
      smkTimeToggle: ADDON,
      smkTimeError: FEEDBACK,
    },
  },
  edits: {
    'datepicker.ts': importValidity,
    'timepicker.ts': importValidity,
    'datepicker-popup.css'(files, file) {
      replaceText(files, file, 'calc(var(--_radius) * 1.5)', 'var(--_radius)');
      useShadow(files, file);
      // An input group's button has a z-index, which would put it over the sticky footer.
      replaceText(files, file, '.body {\n', '.body {\n  isolation: isolate;\n');
      dropRules(files, file, /data-slot='apply'/);
    },
    'datepicker-slots.css'(files, file) {
      replaceText(files, file, 'calc(var(--_radius) * 0.75)', 'var(--bs-border-radius)');
      replaceText(files, file, 'var(--_border)', 'var(--bs-border-color)');
      files.set(file, withoutRetryStyles(textOf(files, file)));
    },
    'datepicker-time.css': widenTimeFields,
    'datepicker.css': fillInputGroup,
    'timepicker.css': fillInputGroup,
    'timepicker-list.css': useShadow,
    'presets.css': (files, file) => dropRules(files, file, /^label input/),
  },
};

function importValidity(files: Draft, file: string, isAttached: boolean): void {
  if (!isAttached) importComponent(files, file, 'SmkValidity', 'smk-datepicker');
}

function useShadow(files: Draft, file: string): void {
  replaceText(files, file, '0 0.5rem 2rem #0003', 'var(--bs-box-shadow)');
}

/** The host of an attached toggle stands in the app's input group, which shapes only its children. */
function fillInputGroup(files: Draft, file: string, isAttached: boolean): void {
  if (!isAttached) return;
  const shape = `  vertical-align: middle;
  border-radius: var(--bs-border-radius);
}

:host-context(.input-group-sm) {
  border-radius: var(--bs-border-radius-sm);
}

:host-context(.input-group-lg) {
  border-radius: var(--bs-border-radius-lg);
}

.icon[aria-haspopup] {
  align-self: stretch;
  padding-block: 0;
  border-radius: inherit;
`;
  replaceText(files, file, '  vertical-align: middle;\n', shape);
}
