import type { Tree } from '@angular-devkit/schematics';
import { newMonorepo, treeOf } from '../workspace.fixture';
import { type DestinationOptions, resolveDestination } from './destination';

describe('resolveDestination', () => {
  let workspace: Tree;
  beforeAll(async () => (workspace = await newMonorepo()));
  const resolve = (options: Partial<DestinationOptions>, tree = workspace) => {
    const { project, parent, name } = resolveDestination(tree, { name: 'due', ...options });
    return [project?.name, parent, name];
  };

  it("uses an app's or a library's own folder", () => {
    expect(resolve({ project: 'shop' })).toEqual(['shop', '/projects/shop/src/app', 'due']);
    expect(resolve({ project: 'kit' })).toEqual(['kit', '/projects/kit/src/lib', 'due']);
  });

  it('takes the current folder, and the project that holds it', () => {
    expect(resolve({ project: 'shop', path: 'projects\\kit\\src\\lib\\forms' })).toEqual([
      'kit',
      '/projects/kit/src/lib/forms',
      'due',
    ]);
  });

  it("generates among the sources when it is run from a project's root", () => {
    expect(resolve({ path: 'projects/admin' })).toEqual([
      'admin',
      '/projects/admin/src/app',
      'due',
    ]);
  });

  it('reads a name in any case, with folders before it', () => {
    for (const name of ['forms/DueDate', 'forms/due date', 'forms\\due_date', './forms/dueDate']) {
      expect(resolve({ project: 'shop', name })).toEqual([
        'shop',
        '/projects/shop/src/app/forms',
        'due-date',
      ]);
    }
  });

  it('refuses a name that gives no class', () => {
    for (const name of ['2fa', '', 'a"b', '..', 'due-']) {
      expect(() => resolve({ project: 'shop', name })).toThrowError(/cannot name a class/);
    }
  });

  it('refuses to leave the sources or the workspace', () => {
    expect(() => resolve({ project: 'shop', name: '../../x' })).toThrowError(
      /leads out of projects\/shop\/src/,
    );
    expect(() => resolve({ path: '../other' })).toThrowError(/outside the workspace/);
    expect(() => resolve({ path: 'C:\\other' })).toThrowError(/outside the workspace/);
  });

  it('lists the projects when it cannot tell which is meant', () => {
    expect(() => resolve({})).toThrowError(/--project: shop, admin, kit/);
    expect(() => resolve({ project: 'shp' })).toThrowError(/no project "shp"/);
  });

  it('needs only --path where there is no angular.json', () => {
    const nx = treeOf({ 'nx.json': '{}' });
    expect(resolve({ path: 'libs/ui/src' }, nx)).toEqual([undefined, '/libs/ui/src', 'due']);
    expect(() => resolve({}, nx)).toThrowError(/--path/);
  });

  it('goes on when Nx claims an angular.json that cannot be read', () => {
    const nx = treeOf({ 'nx.json': '{}', 'angular.json': '' });
    spyOn(nx, 'read').and.throwError('ENOENT');
    expect(resolve({ path: 'libs/ui' }, nx)).toEqual([undefined, '/libs/ui', 'due']);
  });

  it('names the line of a fault in angular.json', () => {
    expect(() => resolve({}, treeOf({ 'angular.json': '{\n"projects" {}\n}' }))).toThrowError(
      /angular.json is not valid JSON.*line 2/,
    );
  });
});
