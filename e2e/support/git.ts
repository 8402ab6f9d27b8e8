import { run } from '../../scripts/run.mjs';

const IDENTITY = ['user.name=e2e', 'user.email=e2e@example.invalid', 'commit.gpgsign=false'];

/** Runs git in a throw-away repository, which must work for someone with no git identity. */
export function git(cwd: string, ...args: string[]): Promise<string> {
  return run('git', [...IDENTITY.flatMap((setting) => ['-c', setting]), ...args], { cwd });
}

/** Makes a folder a repository with one commit that holds all its files. */
export async function createRepository(folder: string): Promise<void> {
  await git(folder, 'init');
  await git(folder, 'add', '--all');
  await git(folder, 'commit', '--message=Start');
}
