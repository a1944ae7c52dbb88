const path = require("node:path");
const ts = require("typescript");
const { Compilation, sources } = require("webpack");

const NAME = "LibraryEntriesPlugin";

/**
 * Adds the `import` entry and the types to the CommonJS bundle. Both `import` files only pass on the `require` ones,
 * so a program that uses both gets one `FormulaError` class.
 */
class LibraryEntriesPlugin {
  constructor(entry) {
    this.entry = entry;
  }

  apply(compiler) {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.processAssets.tap({ name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
        const program = createProgram(this.entry, compiler.context);
        const files = {
          ...declarations(program, this.entry),
          "index.mjs": `export { ${exportedValues(program, this.entry).join(", ")} } from "./index.cjs";\n`,
          "index.d.mts": `export * from "./types/index.js";\n`,
        };
        for (const [name, text] of Object.entries(files)) compilation.emitAsset(name, new sources.RawSource(text));
      });
    });
  }
}

function createProgram(entry, root) {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  return ts.createProgram([entry], { ...options, types: [], declaration: true, emitDeclarationOnly: true });
}

function exportedValues(program, entry) {
  const checker = program.getTypeChecker();
  const entryModule = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker.getPropertiesOfType(checker.getTypeOfSymbol(entryModule)).map(({ name }) => name);
}

/** Only the declarations that the entry's own lead to, which leaves the solver's inner types out. */
function declarations(program, entry) {
  const files = {};
  const reached = new Set([program.getSourceFile(entry)]);
  for (const source of reached) {
    const name = path.relative(path.dirname(entry), source.fileName).replaceAll(path.sep, "/");
    const { diagnostics } = program.emit(source, (_, text) => {
      files[`types/${name.replace(/\.ts$/, ".d.ts")}`] = text;
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        const { resolvedModule } = ts.resolveModuleName(
          fileName,
          source.fileName,
          program.getCompilerOptions(),
          ts.sys,
        );
        reached.add(program.getSourceFile(resolvedModule.resolvedFileName));
      }
    });
    if (diagnostics.length > 0) {
      throw new Error(`${name}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
    }
  }
  return files;
}

module.exports = { LibraryEntriesPlugin };
