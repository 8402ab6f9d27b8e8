import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** Enough of TypeScript and of templates for the examples. The first kind that matches wins. */
const KINDS = {
  comment: /\/\/ .*|\/\*[^]*?\*\/|<!--[^]*?-->/,
  string: /'[^'\n]*'|"[^"\n]*"/,
  tag: /(?<!\w)<[a-z][\w-]*|<\/[\w-]+>|\/>/,
  binding: /(?<=\s)[[(]+[\w.-]+[\])]+(?==)/,
  keyword: /@\w+|\b(?:import|from|export|class|const|readonly|protected|private|return|new)\b(?!=)/,
  plain: /\w+|\s+|[^]/,
};
const TOKEN = new RegExp(
  Object.values(KINDS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);

/** Coloured source code. It is bound as text, never as HTML. */
@Component({
  selector: 'app-source-code',
  template: `
    @for (token of tokens(); track $index) {
      <span [class]="token.kind" [textContent]="token.text"></span>
    }
  `,
  styles: `
    :host {
      padding: 1rem 1.25rem;
      overflow: auto;
      font: 0.75rem/1.65 var(--mono);
      white-space: pre;
      scrollbar-width: thin;
    }
    .comment {
      color: #8e99b3;
    }
    .string {
      color: #9fe0b5;
    }
    .tag {
      color: #8fb8ff;
    }
    .binding {
      color: #ffd28a;
    }
    .keyword {
      color: #d5a8ff;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceCode {
  readonly text = input.required<string>();

  protected readonly tokens = computed(() => {
    const tokens: { kind: string; text: string }[] = [];
    for (const [text, ...groups] of this.text().matchAll(TOKEN)) {
      const kind = Object.keys(KINDS)[groups.indexOf(text)];
      const last = tokens.at(-1);
      if (last?.kind === kind) last.text += text;
      else tokens.push({ kind, text });
    }
    return tokens;
  });
}
