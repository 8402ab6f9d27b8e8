import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const ENGINE_ONLY = {
  group: ['@angular/*', '**/state/*', '**/directives/*', '**/dom/*'],
  message: 'The engine runs in plain Node.',
};
const NO_DIRECTIVES = {
  group: ['**/directives/*', '**/dom/*'],
  message: 'The controller works with no directive and no DOM.',
};
const NO_CALENDAR = {
  // Also the two files that join a field to a calendar, and the index, which exports them.
  regex:
    '^(?!.*/engine/).*/calendar/|/smk-datepicker\\.js$|/create-datepicker-controller|^(\\.\\./)+index\\.js$',
  allowTypeImports: true,
  message: 'A field must be able to ship without the calendar.',
};
const NO_PICKER_STATE = {
  group: ['**/picker-state.js'],
  message: 'Directives read the signals of the controller, and send it commands.',
};
const TYPES_ONLY = {
  group: ['*'],
  allowTypeImports: true,
  message: 'A module that is shared with this lazy file would become one more chunk in every app.',
};

/** Imports run one way: templates → directives → state → engine. The last rule for a file counts. */
const forbidImports = (files, ...patterns) => ({
  files: files.map((path) => (path.endsWith('.ts') ? path : `${path}/**/*.ts`)),
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['dist', 'tmp', '**/.angular', 'demo/src/app/generated']),
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      ts.configs.recommended,
      ts.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  { files: ['**/*.{js,mjs,ts}'], rules: { curly: ['error', 'multi-line'] } },
  forbidImports(['core/engine'], ENGINE_ONLY),
  forbidImports(['core/state'], NO_DIRECTIVES, NO_CALENDAR),
  forbidImports(
    [
      'core/state/calendar',
      'core/state/create-datepicker-controller.ts',
      'core/state/features/with-calendar.ts',
      'core/state/**/*.{spec,fixture}.ts',
    ],
    NO_DIRECTIVES,
  ),
  forbidImports(['core/{directives,dom,time,presets,material}'], NO_PICKER_STATE, NO_CALENDAR),
  forbidImports(
    [
      'core/directives/calendar',
      'core/vertical',
      'core/directives/host/smk-datepicker.ts',
      'core/directives/import-list{,.spec}.ts',
    ],
    NO_PICKER_STATE,
  ),
  forbidImports(['core/directives/calendar/range-drag.ts'], TYPES_ONLY),
  forbidImports(['templates'], {
    group: ['../**/core/**'],
    message: 'Owned code imports only the public API.',
  }),
  // An input or output that came after the first release has a prefix in the class, and its name as an alias.
  {
    files: ['core/directives/host/*.ts', 'core/time/smk-timepicker.ts'],
    rules: { '@angular-eslint/no-input-rename': 'off', '@angular-eslint/no-output-rename': 'off' },
  },
);
