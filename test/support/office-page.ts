import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { type AnswerBatch, type HostSettings, type HostWindow, installHost } from "./office-host";

export const OFFICE_JS_FOLDER = path.resolve(__dirname, "../../node_modules/@microsoft/office-js/dist");
export const OFFICE_JS_ADDRESS = "https://appsforoffice.microsoft.com/lib/1/hosted/";

export interface AddinPage {
  readonly page: Page;
  /** Uncaught errors, violations of the content security policy, and requests that tried to leave the site. */
  readonly faults: string[];
}

export interface PageOptions extends HostSettings {
  answerBatch?: AnswerBatch;
  /** For routes, init scripts and the viewport. */
  beforeLoad?(page: Page): Promise<unknown>;
}

/** A page where Microsoft's address is answered from its npm package, and nothing else outside `site` at all. */
export async function newOfflinePage(browser: Browser, site: string): Promise<AddinPage> {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(`uncaught: ${error.message}`));
  await page.exposeFunction("reportViolation", (text: string) => faults.push(`policy: ${text}`));
  await page.addInitScript(
    "addEventListener('securitypolicyviolation', (e) => reportViolation(`${e.effectiveDirective} ${e.blockedURI}`))",
  );
  await page.context().route(
    (url) => !url.href.startsWith(site),
    (route) => {
      const url = route.request().url().split("?")[0];
      if (url.startsWith(OFFICE_JS_ADDRESS)) {
        return route.fulfill({ path: path.join(OFFICE_JS_FOLDER, url.slice(OFFICE_JS_ADDRESS.length)) });
      }
      faults.push(`request: ${url}`);
      return route.abort();
    },
  );
  return { page, faults };
}

/** Opens the built add-in under Microsoft's office.js and the stand-in host, and waits until it takes calls. */
export async function openAddin(browser: Browser, site: string, options: PageOptions = {}): Promise<AddinPage> {
  const { answerBatch = () => ({ Results: [] }), beforeLoad, ...settings } = options;
  const { page, faults } = await newOfflinePage(browser, site);
  await page.exposeFunction("answerBatch", answerBatch);
  await page.addInitScript(installHost, settings);
  await beforeLoad?.(page);
  await page.goto(`${site}taskpane.html`);
  await page.evaluate(() => (window as unknown as HostWindow).excelHost.ready);
  return { page, faults };
}

/** Raises a workbook event, such as a change of selection. `type` is one of office.js's `MessageType` numbers. */
export function sendEvent(page: Page, type: number, targetId: string, body: unknown): Promise<void> {
  const WORKBOOK_EVENT = 65536;
  const message: [number, number, string, string] = [WORKBOOK_EVENT, type, targetId, JSON.stringify(body)];
  return page.evaluate((one) => (window as unknown as HostWindow).excelHost.send([one]), message);
}
