import { commentOf, endOf, type Unit } from './unit';

const TOKEN =
  /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^"')]*\)|[#@]\{[^}]*\}|\s+|[^]/g;

/** Cuts CSS, SCSS or Less into comments, selectors, declarations and closing braces. */
export function styleUnits(css: string): Unit[] {
  const units: Unit[] = [];
  let [gap, pending] = ['', ''];
  const add = (unit: Unit) => {
    units.push(unit);
    [gap, pending] = [pending.slice(unit.text.length), ''];
  };
  const finish = () => pending && add({ ...declaration(gap, pending.trimEnd()), lacks: ';' });

  for (const [token] of css.matchAll(TOKEN)) {
    if (token === '}') {
      finish();
      add(closer(gap, token));
    } else if (!pending && !token.trim()) gap += token;
    else if (!pending && /^\/[*/]/.test(token)) add(commentOf(gap, token));
    else {
      pending += token;
      if (token === '{') add(opener(gap, pending));
      if (token === ';') add(declaration(gap, pending));
    }
  }
  finish();
  return [...units, endOf(gap)];
}

/** Cuts Sass's indented syntax into lines. An empty unit closes each block, as a brace would. */
export function indentedUnits(sass: string): Unit[] {
  const lines = [...sass.matchAll(/(\s*)((?:.*,[ \t]*\n)*.*\S)/g)];
  const depthOf = (index: number) => /[^\n]*$/.exec(lines[index]?.[1] ?? '')?.[0].length ?? 0;
  const open: number[] = [];
  const units = lines.flatMap(([, gap, text], index): Unit[] => {
    const [depth, next] = [depthOf(index), depthOf(index + 1)];
    if (next > depth) {
      open.push(depth);
      return [opener(gap, text)];
    }
    const closed = open.splice(open.filter((outer) => outer < next).length);
    const line = /^\/[*/]/.test(text) ? commentOf(gap, text) : declaration(gap, text);
    return [line, ...closed.map(() => closer('', ''))];
  });
  return [...units, endOf(sass.slice(sass.trimEnd().length))];
}

const closer = (gap: string, text: string): Unit => ({ gap, text, key: '}', marks: ['-{'] });

function opener(gap: string, text: string): Unit {
  const key = `${plain(text.replace(/\{$/, ''))}{`;
  return { gap, text, key, name: key, marks: ['+{'] };
}

function declaration(gap: string, text: string): Unit {
  const name = /^([$@]?[\w-]+)\s*:/.exec(text)?.[1];
  const value = plain(text.replace(/;$/, '').replace(/^[^:]*:/, name ? '' : '$&'));
  return { gap, text, name, key: name ? `${name}:${value}` : value };
}

/** One spelling for what formatters and `stylelint --fix` write in several ways. */
function plain(code: string): string {
  return code
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ ?([,>~/=]|<=?) ?|(\() | (\))/g, '$1$2$3')
    .replace(/["']/g, '')
    .replace(/currentColor|#[\da-f]{3,8}\b/gi, (colour) => colour.toLowerCase())
    .replace(/#(\w)\1(\w)\2(\w)\3(?:(\w)\4)?\b/g, '#$1$2$3$4')
    .replace(/(?<![\w.])0(?=\.\d)/g, '')
    .replace(/(?<![\w.-])0px\b/g, '0')
    .replace(
      /\((min|max)-(\w+): ?/g,
      (_, limit, name) => `(${name}${limit === 'min' ? '>' : '<'}=`,
    );
}
