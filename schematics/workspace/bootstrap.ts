import ts from 'typescript';
import { callsOf } from '../source/imports';
import { findAll, findMetadata, findProperty } from '../source/syntax';
import type { AppProgram } from './app-program';

/** The object that holds the root providers, or a `bootstrapApplication()` that has none yet. */
export type Root = ts.ObjectLiteralExpression | ts.CallExpression;

/** Where the app's root providers are, if exactly one place can be told. */
export function findRoot(app: AppProgram): Root | undefined {
  const roots = app.sources.flatMap((source) => [
    ...callsOf(source, 'bootstrapApplication', '@angular/platform-browser').map((call) =>
      call.arguments.length === 1 ? call : findConfig(app, call.arguments[1]),
    ),
    ...findAll(source, ts.isCallExpression)
      .filter(
        ({ expression: e }) =>
          ts.isPropertyAccessExpression(e) && e.name.text === 'bootstrapModule',
      )
      .map(({ arguments: [module] }) => module && findMetadata(app.resolve(module), 'NgModule')[0]),
  ]);
  return new Set(roots).size === 1 ? roots[0] : undefined;
}

function findConfig(app: AppProgram, expression?: ts.Expression): Root | undefined {
  const node = expression && app.resolve(expression);
  if (!node) return undefined;
  if (ts.isObjectLiteralExpression(node)) {
    // A new `providers` would hide those of `...appConfig`.
    const spread = node.properties.findLast(ts.isSpreadAssignment);
    return spread && !findProperty(node, 'providers') ? findConfig(app, spread.expression) : node;
  }
  const merge = callsOf(node.getSourceFile(), 'mergeApplicationConfig', '@angular/core').find(
    (call) => call === node,
  );
  return findConfig(app, merge?.arguments[0]);
}
