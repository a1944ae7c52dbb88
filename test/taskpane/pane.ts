import axe from "axe-core";
import type { Locator, Page } from "playwright-core";

/** The task pane in either host, as a user sees it. Whatever reads or presses first waits for the pane to be idle. */
export class Pane {
  readonly root: Locator;

  constructor(readonly page: Page) {
    this.root = page.locator(".hungarian-pane");
  }

  async idle(): Promise<void> {
    // A locator would look only twice a second.
    await this.page.waitForFunction(() => document.querySelector(".plan[data-busy=false]"), null, { polling: 20 });
  }

  async texts(selector: string): Promise<string[]> {
    await this.idle();
    return this.root.locator(`${selector}:visible`).allTextContents();
  }

  async text(selector: string): Promise<string> {
    return (await this.texts(selector)).join("\n");
  }

  address = () => this.text(".address");
  total = () => this.text(".total");
  facts = () => this.texts(".facts li");
  error = () => this.text(".outcome .error p");
  warnings = () => this.texts(":is(p.warning, .warning p)");
  report = () => this.text(".report p");

  button(name: string): Locator {
    return this.root.getByRole("button", { name });
  }

  async press(name: string): Promise<void> {
    await this.idle();
    await this.button(name).click();
    await this.idle();
  }

  async tab(name: string): Promise<void> {
    await this.root.getByRole("tab", { name }).click();
  }

  field(label: string): Locator {
    return this.root.getByLabel(label, { exact: true });
  }

  async choose(label: string, value: string): Promise<void> {
    await this.idle();
    await this.field(label).selectOption(value);
    await this.idle();
  }

  async openRules(): Promise<void> {
    await this.idle();
    const closed = this.root.locator(".rules:not([open]) summary");
    if (await closed.count()) await closed.click();
  }

  async enter(label: string, text: string): Promise<void> {
    await this.openRules();
    await this.field(label).fill(text);
    await this.idle();
  }

  async insert(kind: string): Promise<void> {
    await this.choose("Result", kind);
    await this.press("Insert formula");
  }

  /** What axe-core finds in the scope, best practices included. */
  async findings(scope = ".hungarian-pane"): Promise<string[]> {
    if (!(await this.page.evaluate("'axe' in window"))) await this.page.evaluate(axe.source);
    // Preloading would fetch the style sheets again, which the content security policy forbids.
    const run = `axe.run(${JSON.stringify(scope)}, { preload: false })`;
    const { violations } = await this.page.evaluate<axe.AxeResults>(run);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id} ${html} ${failureSummary}`),
    );
  }
}
