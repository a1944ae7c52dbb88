// The configurations are TypeScript, one file for each part. `webpack --config-name addin` builds one part alone.
require("tsx/cjs");
const { readdirSync } = require("node:fs");
const path = require("node:path");

const folder = path.join(__dirname, "src/build/webpack");
const parts = readdirSync(folder).filter((file) => /^(addin|playground|package)\.ts$/.test(file));

module.exports = async (env) => {
  const configurations = await Promise.all(parts.map((file) => require(path.join(folder, file)).default(env)));
  return configurations.flat();
};
