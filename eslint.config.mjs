import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports run one way: templates → directives → state → engine. */
const forbidImports = (folder, group, message) => ({
  files: [`${folder}/**/*.ts`],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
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
  forbidImports(
    'core/engine',
    ['@angular/*', '**/state/*', '**/directives/*'],
    'The engine runs in plain Node.',
  ),
  forbidImports('core/state', ['**/directives/*'], 'The controller works with no directive.'),
  forbidImports('templates', ['../**/core/**'], 'Owned code imports only the public API.'),
);
