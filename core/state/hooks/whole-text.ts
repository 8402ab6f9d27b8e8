/** The plugins that do all the printing and parsing, so that the built-in reader must not guess after them. */
export const wholeTextPlugins = /* @__PURE__ */ new WeakSet<object>();
