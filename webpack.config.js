// The configurations are TypeScript, in src/build/webpack. `webpack --config-name addin` builds one part alone.
require("tsx/cjs");

const parts = [
  require("./src/build/webpack/addin").default,
  require("./src/build/webpack/playground").default,
  require("./src/build/webpack/package").default,
];

module.exports = async (env = {}) => (await Promise.all(parts.map((configure) => configure(env)))).flat();
