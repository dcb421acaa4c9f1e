type Context = import("./bundlers/webpack-like.js", { with: { "resolution-mode": "import" } }).LoaderContext & {
  async(): (error: unknown, code?: string, map?: unknown) => void;
};

/**
 * The plugin as a plain loader, for Turbopack. It takes the plugin's options.
 * @example
 * // next.config.js
 * export default { turbopack: { rules: { "*.{js,jsx,ts,tsx}": { loaders: ["unplugin-enumetic/loader"] } } } };
 */
function loader(this: unknown, code: string, map: unknown): void {
  const context = this as Context;
  const done = context.async();
  import("./bundlers/webpack-like.js")
    .then((module) => module.load(context, code, map))
    .then((result) => done(null, ...result), done);
}

export = loader;
