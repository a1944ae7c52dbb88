// The examples in the manual's pages on the command line and the library.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { COMMAND, node, ROOT, scratchFolder } from "./running";

const page = (name: string) => readFileSync(path.join(ROOT, "docs", name), "utf8");
const blocks = (name: string, language: string) =>
  [...page(name).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);

describe("the page on the command line", () => {
  const folder = scratchFolder();
  const steps = blocks("command-line.md", "console")
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((step) => [step.slice(0, step.indexOf("\n")), step.slice(step.indexOf("\n") + 1)]);

  beforeAll(() => {
    for (const [line, text] of steps)
      if (line.startsWith("cat ")) writeFileSync(path.join(folder, line.slice(4)), text);
  });

  test.each(steps.filter(([line]) => line.startsWith("hungarian ")))("shows what %s prints", (line, shown) => {
    const args = line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ""));
    const { stdout, stderr } = node([COMMAND, ...args.slice(1)], { cwd: folder });
    expect(stderr + stdout).toBe(shown);
  });

  test.each(["solve", "serve", "site"])("names every option of %s", (command) => {
    const options = node([COMMAND, command, "--help"]).stdout.match(/(?<=^ {2})--[a-z-]+/gm)!;
    expect(options.filter((option) => !page("command-line.md").includes(option))).toEqual([]);
  });
});

test.each(blocks("library.md", "js").map((code, index) => [index + 1, code]))(
  "example %i of the library logs what its comments say",
  (_, code) => {
    const expected = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, value]) => JSON.parse(value));
    const asJson = "console.log = (value) => process.stdout.write(JSON.stringify(value) + '\\n');";
    // From the project's root, the package's name leads to its own build.
    const { stdout } = node(["--input-type=module"], { input: asJson + code, cwd: ROOT });
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(expected);
  },
);
