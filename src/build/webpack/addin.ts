// The add-in and the rest of the static site, but for the playground.
import path from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import CustomFunctionsMetadataPlugin from "custom-functions-metadata-plugin";
import TerserPlugin from "terser-webpack-plugin";
import { Compilation, type Compiler, type Configuration, sources, type WebpackPluginInstance } from "webpack";
import type { Configuration as DevServer } from "webpack-dev-server";
import { DEFAULT_ADDRESS } from "../../site/address";
import { finishMetadata, FUNCTIONS_SOURCE } from "../function-metadata";
import { manualPages } from "../manual";
import { configurePage, type Environment, ROOT, SITE } from "./common";

const METADATA = "functions.json";
const DOCS = path.join(ROOT, "docs");

export default async function addin(env: Environment): Promise<Configuration> {
  return configurePage(
    "addin",
    { kind: "addin", template: "src/taskpane/taskpane.html", filename: "taskpane.html" },
    {
      // Two scripts, so that a fault in the pane cannot keep the formulas from registering. They share their modules.
      entry: {
        functions: FUNCTIONS_SOURCE,
        taskpane: { import: "./src/taskpane/excel.ts", dependOn: "functions" },
      },
      output: { path: SITE },
      // Scripts only. The pages stay readable, for an administrator who wants to see what they load.
      optimization: { minimizer: [new TerserPlugin()] },
      plugins: [
        new CustomFunctionsMetadataPlugin({ input: FUNCTIONS_SOURCE, output: METADATA }),
        new CopyPlugin({
          patterns: [
            { from: "manifest.xml" },
            { from: "assets/*.png" },
            { from: "src/build/manual/manual.css", to: "manual" },
            { from: DOCS, to: "manual", globOptions: { ignore: ["**/*.md"] }, noErrorOnMissing: true },
          ],
        }),
        finishSite(),
      ],
      ...(env.WEBPACK_SERVE ? { devServer: await devServer() } : {}),
    },
  );
}

function finishSite(): WebpackPluginInstance {
  const step = { name: "site", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE };
  return {
    apply(compiler: Compiler): void {
      compiler.hooks.thisCompilation.tap(step.name, (compilation) => {
        compilation.hooks.processAssets.tap(step, () => {
          // Absent when the JSDoc has errors, which the metadata plugin reports.
          const json = compilation.getAsset(METADATA)?.source.source().toString();
          if (json) compilation.updateAsset(METADATA, new sources.RawSource(finishMetadata(json)));
          compilation.contextDependencies.add(DOCS);
          for (const [name, html] of manualPages(DOCS)) compilation.emitAsset(name, new sources.RawSource(html));
        });
      });
    },
  };
}

/** Asks the system to trust a certificate for localhost, so it runs only for `npm run start:excel`. */
async function devServer(): Promise<DevServer> {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  const { hostname, port } = new URL(DEFAULT_ADDRESS);
  return {
    host: hostname,
    port,
    server: { type: "https", options: await getHttpsServerOptions() },
    headers: { "Access-Control-Allow-Origin": "*" },
    // For the playground, which is not part of this configuration.
    static: { directory: SITE, watch: false },
    // A reload in mid-calculation would leave cells at #BUSY!.
    hot: false,
    liveReload: false,
    client: false,
    webSocketServer: false,
  };
}
