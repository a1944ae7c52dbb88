import path from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import TerserPlugin from "terser-webpack-plugin";
import { type Configuration, NormalModuleReplacementPlugin } from "webpack";
import { ROOT } from "../root";
import { configurePage, SITE } from "./common";

const NO_HYPHENATION = path.join(ROOT, "src/playground/no-hyphenation.ts");

/** Univer is 14 MB of source and `npm start` waits for it, so this part trades a little size for a quick build. */
export default function playground(): Configuration {
  const page = { kind: "playground", template: "src/playground/index.html", filename: "index.html" } as const;
  return configurePage("playground", page, {
    entry: { playground: "./src/playground/main.ts" },
    output: { path: path.join(SITE, "playground"), clean: { keep: /licenses\.txt$/ } },
    // The XML parser tries for Node's streams, and does without.
    resolve: { fallback: { stream: false } },
    plugins: [
      new CopyPlugin({ patterns: ["assets/icon-64.png"] }),
      new NormalModuleReplacementPlugin(/^\.\//, (module) => {
        if (isHyphenationPattern(module.request, module.context)) module.request = NO_HYPHENATION;
      }),
    ],
    optimization: {
      // Terser takes minutes over Univer, and its compress pass breaks it.
      minimizer: [new TerserPlugin({ minify: TerserPlugin.esbuildMinify, parallel: false, extractComments: false })],
      concatenateModules: false,
      // A chunk of its own stays in the build's cache, and the browser's, while our code changes.
      splitChunks: { cacheGroups: { univer: { name: "univer", test: /node_modules/, chunks: "initial" } } },
    },
  });
}

/** Univer's editor hyphenates in eighty languages, 5 MB that a spreadsheet has no use for. */
function isHyphenationPattern(request: string, folder: string): boolean {
  return (
    /engine-render[\\/]lib[\\/]es$/.test(folder) &&
    /^\.\/[a-z]{2,3}-[\w-]{8,}\.js$/.test(request) &&
    !request.startsWith("./doc-")
  );
}
