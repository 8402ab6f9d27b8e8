import ts from 'typescript';
import { useFolder } from '../folder.fixture';
import { compilerNames } from './compiler-names.mjs';
import { internalNames } from './internal-names.mjs';
import { publicNames } from './public-names.mjs';
import { renameMembers } from './rename-members.mjs';
import { freeNames } from './shorten-names.mjs';

describe('The names that may be shortened', () => {
  const folder = useFolder();
  const namesIn = (source: string) =>
    internalNames(
      ts.createProgram([folder.write('a.ts', source)], { lib: ['lib.es2022.d.ts'], types: [] }),
    );
  const CLASS = 'export class A { spare = 1; size = 2; }';

  it("are the members of the package's own classes, most used first", () => {
    expect(namesIn(`${CLASS} new A().size;`)).toEqual(['size', 'spare']);
  });

  for (const [use, code] of Object.entries({
    "a built-in object's member": 'new Map().size;',
    'a string': 'const key = "size";',
    'a key of an untyped object': 'const box = { size: 1 };',
    'a member of a type in a cast': '({} as { size?: number }).size;',
    'taken from an untyped value': 'const { size } = JSON.parse("{}");',
    'inherited from outside': 'class B extends Set {}',
  })) {
    it(`leave out a name that is also ${use}`, () => {
      expect(namesIn(CLASS + code)).toEqual(['spare']);
    });
  }
});

describe('The names that an app can reach', () => {
  const folder = useFolder();

  it('are those of the exports, and of the types that they mention', () => {
    const file = folder.write(
      'a.d.ts',
      `interface Inner { deep: 1 } interface Apart { hidden: 1 }
       export declare class A { inner: Inner; protected guarded: 1 } export {};`,
    );
    expect([...publicNames([file])].sort()).toEqual(['deep', 'guarded', 'inner']);
  });
});

describe("The names that Angular's compiler adds", () => {
  it('are those in its declarations only', () => {
    const names = compilerNames('a.size; i0.ɵɵngDeclareDirective({ inputs: {} });');
    expect(names).toContain('inputs');
    expect(names).not.toContain('size');
  });
});

describe('Renaming a member', () => {
  for (const [before, after] of [
    ['a.size', 'a.e'],
    ['class A { size = 1; get size() {} }', 'class A { e = 1; get e() {} }'],
    ['class A { size; #own; }', 'class A {  #own; }'],
    ['const size = 1; f({ size });', 'const size = 1; f({ e: size });'],
    ['const { size = 1 } = a;', 'const { e: size = 1 } = a;'],
    ['const { size: b, c: size } = a;', 'const { e: b, c: size } = a;'],
    ['f(size, "size"); // size', 'f(size, "size"); // size'],
    [
      `f({ properties: { "attr.size": "size('size')" } })`,
      `f({ properties: { "attr.size": "e('size')" } })`,
    ],
    [
      `f({ host: { role: 'size', '(click)': 'size()' } })`,
      `f({ host: { role: 'size', '(click)': "e()" } })`,
    ],
  ]) {
    it(`turns ${before} into ${after}`, () => {
      expect(renameMembers(before, new Map([['size', 'e']]))).toBe(after);
    });
  }
});

describe('The short names', () => {
  it('are no keyword of a host binding, and no name that is kept', () => {
    const names = freeNames(new Set(['id']));
    expect(names.filter((name) => ['as', 'id', 'if', 'in', 'it'].includes(name))).toEqual(['it']);
  });
});
