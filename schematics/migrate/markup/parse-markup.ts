import * as ng from '@angular/compiler';

/** How an attribute is written: `a`, `[a]`, `(a)`, `[(a)]`, `#a` or `*a`. */
export type AttributeKind = 'text' | 'input' | 'output' | 'twoWay' | 'reference' | 'structural';

/** A part of a file. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Attribute extends Span {
  readonly kind: AttributeKind;
  /** Without its brackets or its sign. */
  readonly name: string;
  /** As it is written, without quotes. */
  readonly value: string;
  readonly source: string;
}

/** An embedded view. What it declares is seen only in it, and in the views inside it. */
export interface View {
  readonly parent?: View;
  readonly repeats?: boolean;
}

export interface Element extends Span {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** Between the tags, if it has an end tag. */
  readonly content?: Span;
  readonly parent?: Element;
  /** With a structural directive, that directive's. */
  readonly view: View;
}

/** Template code: in a binding, an interpolation or a block's head. */
export interface Expression extends Span {
  readonly text: string;
  readonly view: View;
  readonly attribute?: Attribute;
}

/** A template's parts, in the order of the source. Their places are those in the file. */
export interface Markup {
  readonly elements: readonly Element[];
  readonly expressions: readonly Expression[];
  readonly comments: readonly Span[];
  readonly fault?: { readonly at: number; readonly message: string };
}

const KINDS: [AttributeKind, RegExp][] = [
  ['twoWay', /^(?:\[\((.+)\)\]|bindon-(.+))$/],
  ['input', /^(?:\[(.+)\]|bind-(.+))$/],
  ['output', /^(?:\((.+)\)|on-(.+))$/],
  ['reference', /^(?:#(.+)|ref-(.+))$/],
  ['structural', /^\*(.+)$/],
  ['text', /^(.+)$/],
];

/** Parses the template that stands in a span of a file's text. */
export function parseMarkup(file: string, { start: base, end }: Span): Markup {
  const { rootNodes, errors } = new ng.HtmlParser().parse(file.slice(base, end), 'template', {
    tokenizeExpansionForms: true,
    preserveLineEndings: true,
  });
  const elements: Element[] = [];
  const expressions: Expression[] = [];
  const comments: Span[] = [];
  const spanOf = ({ start, end }: ng.ParseSourceSpan) => ({
    start: base + start.offset,
    end: base + end.offset,
  });
  const textOf = ({ start, end }: Span) => file.slice(start, end);

  function addCode(span: Span, view: View, attribute?: Attribute): void {
    expressions.push({ ...span, text: textOf(span), view, attribute });
  }

  function addInterpolations(span: Span, view: View, attribute?: Attribute): void {
    for (const { index, 1: code } of textOf(span).matchAll(/\{\{([^]*?)\}\}/g)) {
      const start = span.start + index + '{{'.length;
      addCode({ start, end: start + code.length }, view, attribute);
    }
  }

  function addAttribute(node: ng.Attribute, outer: View, view: View): Attribute {
    const [kind, pattern] = KINDS.find(([, it]) => it.test(node.name))!;
    const name = pattern.exec(node.name)!.slice(1).find(Boolean)!;
    const span = spanOf(node.sourceSpan);
    const value = node.valueSpan && spanOf(node.valueSpan);
    const attribute = {
      ...span,
      kind,
      name,
      value: value ? textOf(value) : '',
      source: textOf(span),
    };
    if (value && kind === 'text') addInterpolations(value, view, attribute);
    else if (value && kind !== 'reference') {
      addCode(value, kind === 'structural' ? outer : view, attribute);
    }
    return attribute;
  }

  function addElement(node: ng.Element, outer: View, parent?: Element): void {
    const structural = node.attrs.find(({ name }) => name.startsWith('*'));
    const view = structural ? { parent: outer, repeats: structural.name !== '*ngIf' } : outer;
    const open = spanOf(node.startSourceSpan);
    const close = node.endSourceSpan && spanOf(node.endSourceSpan);
    const content =
      close && close.start > open.start ? { start: open.end, end: close.start } : undefined;
    const attributes = node.attrs.map((it) => addAttribute(it, outer, view));
    const element = {
      name: node.name,
      start: open.start,
      end: (close ?? open).end,
      attributes,
      content,
      parent,
      view,
    };
    elements.push(element);
    visit(
      node.children,
      node.name === 'ng-template' ? { parent: view, repeats: true } : view,
      element,
    );
  }

  function visit(nodes: readonly ng.Node[], view: View, parent?: Element): void {
    for (const node of nodes) {
      if (node instanceof ng.Element) addElement(node, view, parent);
      else if (node instanceof ng.Text) addInterpolations(spanOf(node.sourceSpan), view);
      else if (node instanceof ng.Comment) comments.push(spanOf(node.sourceSpan));
      else if (node instanceof ng.LetDeclaration) addCode(spanOf(node.sourceSpan), view);
      else if (node instanceof ng.Expansion) {
        for (const { expression } of node.cases) visit(expression, { parent: view }, parent);
      } else if (node instanceof ng.Block) {
        for (const { sourceSpan } of node.parameters) addCode(spanOf(sourceSpan), view);
        visit(node.children, { parent: view, repeats: node.name === 'for' }, parent);
      }
    }
  }

  visit(rootNodes, {});
  const [fault] = errors.map(({ span, msg }) => ({ at: spanOf(span).start, message: msg }));
  return { elements, expressions, comments, fault };
}
