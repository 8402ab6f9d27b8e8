import { installedRelease, type Release } from '../installed-package';
import { appWith } from '../looks/libraries.fixture';
import { updateTo } from '../update';
import { edit } from '../update/release.fixture';
import { folderWith, run } from '../workspace.fixture';

describe('picker --lazy', () => {
  const generate = async (options = {}) =>
    (await run('picker', { name: 'due', lazy: true, ...options }, await appWith({}))).tree;

  it('imports its parts and companions only through the panel', async () => {
    const tree = await generate({ presets: true, time: true });
    expect(tree.readText('src/app/due/due.ts').match(/'\.[^']*(?<!css|html)'/g)).toEqual([
      `'./due-panel'`,
    ]);
  });

  it("gets a fix of the popup's markup in its panel, beside the user's edit", async () => {
    const panel = 'src/app/due/due-panel.html';
    const tree = await generate();
    edit(tree, panel, 'class="footer"', 'class="footer mine"');
    const fix = ([name, text]: [string, string]) =>
      [name, text.replace('class="body"', 'class="body fixed"')] as const;
    const later: Release = {
      version: '99.0.0',
      templates: (folder) => new Map([...installedRelease.templates(folder)].map(fix)),
    };
    const after = await run(updateTo(later, {}, folderWith({})), {}, tree);
    expect(after.tree.readText(panel)).toMatch(/body fixed[^]*footer mine/);
  });

  it('takes an option that update adds', async () => {
    const { tree } = await run('update', { slots: true }, await generate());
    expect(tree.readText('src/app/due/due-panel.html')).toContain('<app-due-slots />');
  });
});
