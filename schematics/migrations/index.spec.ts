import { releaseOf, workspaceWith } from '../update/release.fixture';
import { changedFiles, run } from '../workspace.fixture';
import { compareWith } from './index';

describe('ng update', () => {
  it('lists the copies that have newer templates, and changes nothing', async () => {
    const workspace = workspaceWith('due');
    const { tree, output } = await run(
      compareWith(releaseOf('2.0.0', { 'datepicker.html': '<input />\n' })),
      {},
      workspace,
    );
    expect(output).toContain('newer templates:\n  due (src/due), from 1.0.0\n');
    expect(changedFiles(workspace, tree)).toEqual([]);
  });

  it('says when only the core has changed, and warns of a damaged record without failing', async () => {
    const workspace = workspaceWith('due');
    workspace.create('.smk-datepicker/other.record', '');
    const { output } = await run(compareWith(releaseOf('2.0.0')), {}, workspace);
    expect(output).toContain('The templates of due have not changed.');
    expect(output).toContain('other.record is damaged');
  });
});
