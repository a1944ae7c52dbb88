import path from "node:path";
import HtmlWebpackPlugin from "html-webpack-plugin";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import { type Compiler, type Configuration, DefinePlugin, type RuleSetRule, type WebpackPluginInstance } from "webpack";
import { type PageKind, withPolicy } from "../../site/policy";
import { FUNCTIONS_SOURCE, readDeclarations } from "../function-metadata";
import { ROOT } from "../root";

export { ROOT };
export const SITE = path.join(ROOT, "dist/site");

/** What `webpack --env` and `webpack serve` pass to each part. */
export type Environment = Readonly<Record<string, string | boolean | undefined>>;

const TYPESCRIPT: RuleSetRule = {
  test: /\.ts$/,
  loader: "ts-loader",
  // Types are checked once, by tsc, and not again for every bundle.
  options: { transpileOnly: true },
};

/** A part's own settings on top of what all share: TypeScript, the formulas' declarations and a cache. */
export function configure(name: string, own: Configuration): Configuration {
  return {
    name,
    mode: "production",
    context: ROOT,
    devtool: false,
    stats: "errors-warnings",
    performance: false,
    cache: { type: "filesystem", name, buildDependencies: { config: [`${__dirname}${path.sep}`] } },
    ...own,
    resolve: { extensions: [".ts", ".js"], ...own.resolve },
    module: { ...own.module, rules: [TYPESCRIPT, ...(own.module?.rules ?? [])] },
    plugins: [defineDeclarations(), ...(own.plugins ?? [])],
  };
}

export interface Page {
  readonly kind: PageKind;
  /** From the project's root. */
  readonly template: string;
  readonly filename: string;
}

/** `configure` for a web page: its HTML under its content security policy, with scripts and styles beside it. */
export function configurePage(name: string, { kind, template, filename }: Page, own: Configuration): Configuration {
  // The names stay the same from release to release; the query makes a browser fetch a changed file again.
  const versioned = (extension: string): string => `[name].${extension}?v=[contenthash:8]`;
  const styles = { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] };
  return configure(name, {
    target: ["web", "es2020"],
    ...own,
    output: { publicPath: "", filename: versioned("js"), chunkFilename: versioned("js"), ...own.output },
    module: { ...own.module, rules: [styles, ...(own.module?.rules ?? [])] },
    plugins: [
      new MiniCssExtractPlugin({ filename: versioned("css"), chunkFilename: versioned("css") }),
      new HtmlWebpackPlugin({ template: path.join(ROOT, template), filename, minify: false }),
      addPolicy(kind),
      withModuleAddress("self.location.href"),
      ...(own.plugins ?? []),
    ],
  });
}

/** What `import.meta.url` stands for. webpack would otherwise write the build machine's path into the bundle. */
export function withModuleAddress(expression: string): DefinePlugin {
  return new DefinePlugin({ "import.meta.url": expression });
}

function defineDeclarations(): DefinePlugin {
  const declarations = DefinePlugin.runtimeValue(() => JSON.stringify(readDeclarations()), {
    fileDependencies: [FUNCTIONS_SOURCE],
  });
  return new DefinePlugin({ BUILT_DECLARATIONS: declarations });
}

function addPolicy(kind: PageKind): WebpackPluginInstance {
  return {
    apply(compiler: Compiler): void {
      compiler.hooks.thisCompilation.tap("policy", (compilation) => {
        const { beforeEmit } = HtmlWebpackPlugin.getCompilationHooks(compilation);
        beforeEmit.tap("policy", (page) => ({ ...page, html: withPolicy(page.html, kind) }));
      });
    },
  };
}
