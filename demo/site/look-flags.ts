import type { ShikiTransformer } from 'shiki';

const TAKES_LOOK = /^ng g smk-datepicker:(picker|presets|timepicker)\b/;

/** Ends each of a shell block's commands that takes `--ui` with the element that shows that option. */
export function lookFlags(script: string): ShikiTransformer {
  const lines = script.split('\n');
  return {
    line({ children }, number) {
      const line = lines[number - 1];
      if (!TAKES_LOOK.test(line)) return;
      // A comment is the line's last span.
      const end = children.length - (line.includes('#') ? 1 : 0);
      children.splice(end, 0, {
        type: 'element',
        tagName: 'app-look-flag',
        properties: {},
        children: [],
      });
    },
  };
}
