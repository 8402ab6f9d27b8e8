import { DEV_MODE } from '../../engine/dev-mode.js';
import { invalid, show } from '../../engine/report.js';
import { type DateProblem, problemOfValue, toProblem } from '../../engine/rules/problem.js';
import { refusal } from '../../engine/rules/refusal.js';
import { RANGE_SEPARATOR } from '../../engine/text/index.js';
import { writeValue } from '../../engine/value/value.js';
import type { Draft } from './draft.js';
import type { FieldOptions } from './field-setup.js';
import type { ValueEditor } from './value-editor.js';

/**
 * Why a draft is not the value. The text is parsed and checked anew, so the answer follows the
 * present rules and language. A short form has no problem while it is being typed.
 */
export function draftProblem(
  { status, texts, base, committed, veto }: Draft,
  editor: ValueEditor,
  options: FieldOptions,
): DateProblem | null {
  if (committed) return null;
  const context = options.context();
  const text = texts.join(RANGE_SEPARATOR);
  const reading = editor.parse(texts, base);
  if (!reading.ok) return { error: 'smkParse', code: reading.code, message: reading.reason, text };
  if (status === 'editing' && !reading.complete) return null;
  // The rules may allow the text by now. Only the user commits it, and until then it is no value.
  const found =
    editor.checkTyped(reading.points) ?? veto ?? refusal(context, 'smkParse', 'unconfirmed');
  return toProblem(found, context, writeValue(reading.points, options.activeMode(), context), text);
}

/** Why a value is invalid. One that is no value at all is reported to the developer too. */
export function valueProblem(
  value: unknown,
  editor: ValueEditor,
  options: FieldOptions,
): DateProblem | null {
  const mode = options.activeMode();
  const problem = problemOfValue(value, mode, options.context(), (points) =>
    editor.checkValue(points),
  );
  if (problem?.code === 'badValue') {
    options.report(
      invalid(
        'value',
        value,
        DEV_MODE &&
          `the value in "${mode.name}" mode must be ${mode.shape} or null, not ${show(value)}.`,
      ),
    );
  }
  return problem;
}
