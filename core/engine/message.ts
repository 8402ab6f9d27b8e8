/** The values that a message can mention, already printed for the locale. */
export type MessageParams = Readonly<Record<string, string>>;

/** Text with `{name}` placeholders, or a function where the grammar needs one. */
export type Message = string | ((params: MessageParams) => string);

/** Fills in a message. The result is plain text. */
export function printMessage(message: Message, params: MessageParams = {}): string {
  return typeof message === 'function'
    ? message(params)
    : message.replace(/\{(\w+)\}/g, (placeholder, name: string) => params[name] ?? placeholder);
}
