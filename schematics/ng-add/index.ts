import type { Rule, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { manifest } from '../installed-package';
import { findProperty, propertyValue, quote } from '../source/syntax';
import { printAtEnd } from '../usage';
import {
  addMissingDependencies,
  addPeerDependencies,
  cdkFor,
  checkAngularVersion,
  declaredRange,
  type Dependency,
  installedVersion,
} from '../workspace/dependencies';
import { readProjects, selectProject } from '../workspace/projects';
import { provideAtRoot, type ProviderChange } from '../workspace/root-provider';
import { bestTranslation, canonicalTag, shippedTranslations } from './translations';

interface NgAddOptions {
  readonly project?: string;
  readonly locale?: string;
}

/** `ng add smk-datepicker`: adds the packages that generated code needs, and the provider. */
export default function ngAdd(options: NgAddOptions): Rule {
  return (tree, context) => {
    const angular = checkAngularVersion(tree);
    const locale = options.locale ? canonicalTag(options.locale) : undefined;
    const translation = locale && bestTranslation(locale, shippedTranslations());
    if (locale && !translation && new Intl.Locale(locale).language !== 'en') {
      context.logger.warn(
        `No translation ships for ${locale}. Dates follow the locale; labels stay English until you give provideDatepicker() your own "messages".`,
      );
    }

    addMissingDependencies(tree, context, [formsFor(tree), cdkFor(angular)]);
    addPeerDependencies(tree, selectProject(readProjects(tree), options.project));

    provideAtRoot(
      tree,
      context,
      options.project,
      locale ? setLocale(locale, translation) : undefined,
    );
    printAtEnd(context, ['Generate a picker with:', '', '  ng generate smk-datepicker:picker']);
  };
}

/** Forms must be the very version of the core. A package manager may have installed it as our peer. */
function formsFor(tree: Tree): Dependency {
  const name = '@angular/forms';
  const exact = installedVersion(tree, name) ? undefined : installedVersion(tree, '@angular/core');
  const range = exact ?? declaredRange(tree, '@angular/core') ?? manifest.peerDependencies[name];
  return { name, range, section: 'dependencies' };
}

function setLocale(locale: string, translation: string | undefined): ProviderChange {
  return ({ options, use }) => {
    const current = options && propertyValue(options, 'locale');
    if (current && !(ts.isStringLiteralLike(current) && current.text === locale)) {
      return `provideDatepicker() has the locale ${current.getText()} already.`;
    }
    const properties = current ? [] : [`locale: ${quote(locale)}`];
    if (translation && !(options && findProperty(options, 'messages'))) {
      const name = use(translation.replaceAll('-', ''), `smk-datepicker/locales/${translation}`);
      properties.push(`messages: ${name}`);
    }
    return { properties };
  };
}
