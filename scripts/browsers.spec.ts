import { CHROME, doWithout, findBrowser, WEBKIT } from './browsers.mjs';
import { useFolder } from './folder.fixture';

describe('findBrowser', () => {
  const folder = useFolder();
  // /Applications is searched whatever the environment says.
  const chrome = { ...CHROME, mac: ['Spec.app/chrome'] };

  it('prefers CHROME_BIN, as a path or as a command', () => {
    folder.write('chromium');
    const chosen = folder.write('my-chrome');
    expect(findBrowser(chrome, { PATH: folder.path, CHROME_BIN: chosen })).toBe(chosen);
    expect(findBrowser(chrome, { PATH: folder.path, CHROME_BIN: 'my-chrome' })).toBe(chosen);
  });

  it('refuses a CHROME_BIN that names nothing', () => {
    folder.write('chromium');
    expect(() => findBrowser(chrome, { PATH: folder.path, CHROME_BIN: 'gone' })).toThrowError(
      /CHROME_BIN is "gone"/,
    );
  });

  for (const [variable, place] of [
    ['PATH', 'google-chrome'],
    ['HOME', 'Applications/Spec.app/chrome'],
    ['PROGRAMFILES', 'Google/Chrome/Application/chrome.exe'],
  ]) {
    it(`looks under ${variable}`, () => {
      expect(findBrowser(chrome, { [variable]: folder.path })).toBeUndefined();
      const program = folder.write(place);
      expect(findBrowser(chrome, { [variable]: folder.path })).toBe(program);
    });
  }
});

describe('doWithout', () => {
  it('says what is missing, and goes on', () => {
    const warn = spyOn(console, 'warn');
    expect(doWithout(WEBKIT, {})).toBeUndefined();
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('WebKitGTK was not found'));
  });

  it('fails in CI', () => {
    expect(() => doWithout(WEBKIT, { CI: 'true' })).toThrowError(/WebKitGTK was not found/);
  });
});
