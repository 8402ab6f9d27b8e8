import { SchematicsException, strings } from '@angular-devkit/schematics';
import type { Files, Release } from '../installed-package';
import { applyLook, overlayOf } from '../looks';
import { attachToInput } from './attach';
import {
  addCompanions,
  addSlotsPart,
  addTimePart,
  addVerticalMonths,
  setDefaults,
} from './compose';
import { type Draft, textOf } from './draft';
import { dropFeatureMarkup } from './feature-markup';
import { listFeatures } from './features';
import { toIndentedSass } from './indented-sass';
import { inlineResource } from './inline';
import { makeLazy } from './lazy';
import { exportedNames, renameSource, siblingPaths } from './rename-source';
import { classNameOf, type CopySettings } from './settings';
import { swapField } from './swap-field';
import { withTestImports } from './test-imports';
import { borrowTheme, copyTheme, THEME } from './theme';

/**
 * The files of a copy. The result depends on nothing but the arguments, so that `update` can
 * produce today what the same command would have generated from other templates.
 */
export function renderCopy(release: Release, settings: CopySettings): Files {
  const stem = settings.template === 'picker' ? 'datepicker' : settings.template;
  const files = draftOf(release, stem, settings);
  setDefaults(files, stem, settings);
  if (settings.timepicker) addTimePart(files, release.templates('picker-time'));
  if (settings.slots) addSlotsPart(files, release.templates('picker-slots'));
  if (settings.vertical) addVerticalMonths(files, release.templates('picker-vertical'));
  if (settings.ui && !settings.plainField) applyLook(files, settings.ui, !!settings.attach);
  if (settings.template === 'timepicker') setTheme(files, release, settings);
  for (const [name, text] of files) {
    if (!name.endsWith('.spec.ts')) continue;
    if (settings.skipTests) files.delete(name);
    else if (settings.testImports) files.set(name, withTestImports(text, settings.testImports));
  }
  dropFeatureMarkup(files, settings);

  const selected = renameSelectors(files, stem, settings);
  addCompanions(selected, settings);
  if (settings.lazy) makeLazy(selected, release.templates('picker-lazy'), settings.selector);
  if (settings.lazy || settings.features) listFeatures(selected, settings);
  return renameFiles(arrangeResources(selected, settings), stem, settings);
}

/** The plain template, with the field and the stylesheets of its variants in place of its own. */
function draftOf(release: Release, stem: string, settings: CopySettings): Draft {
  const { template, ui, attach, plainField } = settings;
  const files = new Map(release.templates(template));
  const overlay = overlayOf(release, template, plainField ? undefined : ui);
  const attached = attach ? release.templates(`${template}-attach`) : new Map<string, string>();
  for (const [name, text] of [...attached, ...overlay]) {
    if (name.endsWith('.css')) files.set(name, text);
  }

  if (attach) {
    // The main stylesheet lays out the host, which in Tailwind has utilities for that.
    if (ui !== 'tailwind') files.set(`${stem}.css`, textOf(attached, `${stem}.css`));
    attachToInput(files, stem, attached);
  } else if (overlay.has(`${stem}.html`)) {
    swapField(files, stem, overlay);
  }
  return files;
}

function setTheme(files: Draft, release: Release, { ui, theme }: CopySettings): void {
  if (ui === 'tailwind') return;
  if (theme) borrowTheme(files, theme);
  else copyTheme(files, textOf(release.templates(ui ? `picker-${ui}` : 'picker'), THEME));
}

/** The templates' selectors all start with `app-` and the stem. */
function renameSelectors(
  files: Files,
  stem: string,
  { selector, presets, timepicker }: CopySettings,
): Map<string, string> {
  const own = new RegExp(`(?<![\\w-])app-${stem}(?!\\w)`, 'g');
  const markup = [...files]
    .flatMap(([name, text]) => (name.endsWith('.html') ? text : []))
    .join('');
  const elements = markup.match(/(?<=<)[\w-]+/g) ?? [];
  const ours = [
    selector,
    ...elements.filter((tag) => tag.match(own)).map((tag) => tag.replace(own, selector)),
  ];
  const others = [
    presets?.selector,
    timepicker?.selector,
    ...elements.filter((tag) => !tag.match(own)),
  ];

  // A component that matches an element of its own markup would render itself without end.
  const clash = ours.find((tag) => others.includes(tag));
  if (clash) {
    throw new SchematicsException(
      `The generated markup uses <${clash}> for something else. Choose another name, --selector or --prefix.`,
    );
  }
  return new Map([...files].map(([name, text]) => [name, text.replace(own, selector)]));
}

/** `--style=none` keeps a look's styles inline, and else only these, without which no month scrolls. */
const SCROLLING_STYLES = 'datepicker-calendar-vertical.css';

/** Inlines, converts or drops markup and styles. */
function arrangeResources(
  files: Files,
  { style, inlineStyle, inlineTemplate, ui }: CopySettings,
): Files {
  const withoutStyleFiles = inlineStyle || style === 'none';
  const result = new Map<string, string>();
  for (const [name, text] of files) {
    if (name.endsWith('.css')) {
      if (!withoutStyleFiles) result.set(name, style === 'sass' ? toIndentedSass(text) : text);
    } else if (name.endsWith('.html')) {
      if (!inlineTemplate) result.set(name, text);
    } else {
      const source = inlineTemplate
        ? inlineResource(text, 'template', (file) => files.get(file))
        : text;
      const stylesOf = (file: string) =>
        style === 'none' && !ui && file !== SCROLLING_STYLES ? undefined : files.get(file);
      result.set(name, withoutStyleFiles ? inlineResource(source, 'styles', stylesOf) : source);
    }
  }
  return result;
}

/** Gives files and their declarations the user's name, in the workspace's naming style. */
function renameFiles(files: Files, stem: string, settings: CopySettings): Files {
  const { name, type, classSuffix = '', style } = settings;
  const isComponent = (file: string) =>
    /^@Component\(/m.test(files.get(`${file.split('.')[0]}.ts`) ?? '');

  const fileNames = new Map<string, string>();
  const names = new Map<string, string>();
  const prefix = strings.classify(stem);
  for (const [file, text] of files) {
    const [base, ...extension] = file.replace(/css$/, style).split('.');
    const middle = type && isComponent(file) ? [type] : [];
    fileNames.set(file, [base.replace(stem, name), ...middle, ...extension].join('.'));

    if (!file.endsWith('.ts') || !isComponent(file)) continue;
    for (const old of exportedNames(text).filter((exported) => exported.startsWith(prefix))) {
      names.set(
        old,
        classNameOf({ ...settings, classSuffix: old.slice(prefix.length) + classSuffix }),
      );
    }
  }
  return new Map(
    [...files].map(([file, text]) => [
      fileNames.get(file) ?? file,
      file.endsWith('.ts') ? renameSource(text, names, siblingPaths(fileNames)) : text,
    ]),
  );
}
