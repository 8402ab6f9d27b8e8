/** The values that a message can mention, already printed for the locale. */
export type MessageParams = Readonly<Record<string, string>>;

/** Text with `{name}` placeholders, or a function where the grammar needs one. */
export type Message = string | ((params: MessageParams) => string);

/** Fills in a message. The result is plain text. */
export function printMessage(message: Message, params?: MessageParams): string {
  if (typeof message === 'function') return message(params ?? {});
  return params
    ? message.replace(/\{(\w+)\}/g, (placeholder, name: string) => params[name] ?? placeholder)
    : message;
}
