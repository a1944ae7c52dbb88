// The two parts of the npm package besides the site: the library and the command. Neither has a run-time dependency.
const path = require("node:path");
const webpack = require("webpack");
const { LibraryEntriesPlugin } = require("./package.entries");

const root = path.resolve(__dirname, "../../..");

const shared = (name) => ({
  name,
  mode: "production",
  context: root,
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }] },
  // Left readable, for stack traces and for whoever audits it.
  optimization: { minimize: false },
  performance: false,
});

const library = {
  ...shared("library"),
  // No platform is named, so that the one bundle runs in Node and in a browser.
  target: "es2022",
  entry: "./src/index.ts",
  output: {
    path: path.join(root, "dist/library"),
    filename: "index.cjs",
    chunkFormat: false,
    library: { type: "commonjs-static" },
  },
  plugins: [new LibraryEntriesPlugin(path.join(root, "src/index.ts"))],
};

const cli = {
  ...shared("cli"),
  target: "node20",
  entry: { hungarian: "./src/cli/main.ts" },
  output: { path: path.join(root, "dist/cli"), filename: "[name].cjs", clean: true },
  plugins: [
    new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
    // webpack would otherwise write the build machine's path into the bundle.
    new webpack.DefinePlugin({ "import.meta.url": "require('node:url').pathToFileURL(__filename).href" }),
  ],
};

module.exports = { library, cli };
