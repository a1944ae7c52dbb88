// The two parts of the npm package besides the site: the library and the command. Neither has a run-time dependency.
import path from "node:path";
import { BannerPlugin, type Configuration } from "webpack";
import { configure, ROOT, withModuleAddress } from "./common";
import { addLibraryEntries } from "./package.entries";

/** Both stay readable, for stack traces and for whoever audits them. */
const optimization = { minimize: false };

function library(): Configuration {
  const entry = path.join(ROOT, "src/index.ts");
  return configure("library", {
    // No platform is named, so that the one bundle runs in Node and in a browser.
    target: "es2022",
    entry,
    output: {
      path: path.join(ROOT, "dist/library"),
      filename: "index.cjs",
      chunkFormat: false,
      library: { type: "commonjs-static" },
    },
    optimization,
    plugins: [addLibraryEntries(entry)],
  });
}

function cli(): Configuration {
  return configure("cli", {
    target: "node20",
    entry: { hungarian: "./src/cli/main.ts" },
    output: { path: path.join(ROOT, "dist/cli"), filename: "[name].cjs" },
    optimization,
    plugins: [
      new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
      withModuleAddress("require('node:url').pathToFileURL(__filename).href"),
    ],
  });
}

export default function (): Configuration[] {
  return [library(), cli()];
}
