import path from "node:path";
import ts from "typescript";
import { Compilation, sources, type Compiler, type WebpackPluginInstance } from "webpack";
import { ROOT } from "./common";

/**
 * Adds the `import` entry and the types to the CommonJS bundle. Both `import` files only pass on the `require` ones,
 * so a program that uses both gets one `FormulaError` class.
 */
export function addLibraryEntries(entry: string): WebpackPluginInstance {
  const name = "library entries";
  return {
    apply(compiler: Compiler): void {
      compiler.hooks.thisCompilation.tap(name, (compilation) => {
        compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
          for (const [file, text] of entryFiles(entry)) compilation.emitAsset(file, new sources.RawSource(text));
        });
      });
    },
  };
}

function entryFiles(entry: string): Map<string, string> {
  const program = createProgram(entry);
  const source = program.getSourceFile(entry)!;
  return declarations(program, source)
    .set("index.mjs", `export { ${exportedValues(program, source).join(", ")} } from "./index.cjs";\n`)
    .set("index.d.mts", `export * from "./types/index.js";\n`);
}

function createProgram(entry: string): ts.Program {
  const file = ts.readJsonConfigFile(path.join(ROOT, "tsconfig.json"), (name) => ts.sys.readFile(name));
  const { options } = ts.parseJsonSourceFileConfigFileContent(file, ts.sys, ROOT);
  return ts.createProgram([entry], { ...options, types: [], declaration: true, emitDeclarationOnly: true });
}

function exportedValues(program: ts.Program, entry: ts.SourceFile): string[] {
  const checker = program.getTypeChecker();
  return checker
    .getPropertiesOfType(checker.getTypeOfSymbol(checker.getSymbolAtLocation(entry)!))
    .map(({ name }) => name);
}

/** Only the declarations that the entry's own lead to, which leaves the solver's inner types out. */
function declarations(program: ts.Program, entry: ts.SourceFile): Map<string, string> {
  const files = new Map<string, string>();
  const reached = new Set([entry]);
  for (const source of reached) {
    const name = path.posix.relative(path.posix.dirname(entry.fileName), source.fileName);
    const { diagnostics } = program.emit(source, (_, text) => {
      files.set(`types/${name.replace(/\.ts$/, ".d.ts")}`, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        reached.add(imported(program, source, fileName));
    });
    if (diagnostics.length > 0) {
      throw new Error(`${name}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
    }
  }
  return files;
}

function imported(program: ts.Program, from: ts.SourceFile, specifier: string): ts.SourceFile {
  const { resolvedModule } = ts.resolveModuleName(specifier, from.fileName, program.getCompilerOptions(), ts.sys);
  const source = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
  if (!source) throw new Error(`${from.fileName} imports ${specifier}, which has no types.`);
  return source;
}
