import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

/**
 * The name under which a module of the core is published. An entry point is named as the Angular
 * Package Format has it. The others begin with an underscore, as the framework's own chunks do.
 * @param {string} module Its path in the core, without an extension.
 */
export function publishedName(module) {
  const isEntry = /^(\w+\/)?index$|^(adapters|locales)\/[^/]+$/.test(module);
  const parts = module.split('/');
  return isEntry
    ? `${['smk-datepicker', ...parts.filter((part) => part !== 'index')].join('-')}.mjs`
    : `_${parts.join('.')}.mjs`;
}

/**
 * Moves the compiled modules into one folder, and leaves their type declarations where they are.
 * They are not joined, since a bundler can defer code only by the module.
 * @param {string} from
 * @param {string} to
 */
export function layOutModules(from, to) {
  mkdirSync(to, { recursive: true });
  for (const file of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.js')) continue;
    const module = file.replaceAll('\\', '/').slice(0, -'.js'.length);
    const code = readFileSync(join(from, file), 'utf8');
    writeFileSync(join(to, publishedName(module)), withPublishedImports(code, module));
    rmSync(join(from, file));
  }
}

/**
 * @param {string} code
 * @param {string} module
 */
function withPublishedImports(code, module) {
  const imports = ts.preProcessFile(code).importedFiles;
  return imports
    .filter(({ fileName }) => fileName.startsWith('.'))
    .reduceRight((text, { fileName, pos }) => {
      const target = posix.join(posix.dirname(module), fileName.replace(/\.js$/, ''));
      const start = text.indexOf(fileName, pos);
      return `${text.slice(0, start)}./${publishedName(target)}${text.slice(start + fileName.length)}`;
    }, code);
}
