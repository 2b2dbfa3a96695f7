// Importing this starts a browser and a sandbox server for the test file. Each openSandbox() has its own storage.
import { type Browser, type BrowserContext, chromium } from "playwright-core";
import { type SandboxServer, startSandbox } from "../../sandbox/server";
import { Sandbox } from "./sandbox";

export type { Sandbox };

export interface SandboxOptions {
  blanksAsZero?: boolean;
  theme?: "light" | "dark" | "high-contrast";
  paneWidth?: 320 | 450;
  pane?: "shown" | "hidden";
  /** A newer requirement set than the manifest's, such as "1.20". */
  excelApi?: string;
  /** A file that the server offers, by the name and key in its address. */
  file?: string;
  key?: string;
  /** The path of another manifest on the server. */
  manifest?: string;
  /** Only a drawn grid can be seen or typed in. It makes a test several times slower. */
  grid?: "drawn";
  /** Runs before the page loads, to add routes, scripts or permissions. */
  prepare?: (context: BrowserContext) => Promise<unknown>;
}

const PATIENCE_MS = 60_000;

/**
 * The add-in gives up on a worker after 15 s, and on Excel after 30 s. Here the grid shares its thread, and answers only
 * between calculations, so on a busy machine a test that writes many formulas could use that up.
 */
const LONGER_PATIENCE = `if (name === "add-in") {
  const wait = setTimeout;
  window.setTimeout = (action, ms, ...args) => wait(action, ms >= 15000 ? ms * 10 : ms, ...args);
}`;

let browser: Browser;
export let server: SandboxServer;
const opened: Sandbox[] = [];

beforeAll(async () => {
  server = await startSandbox();
  browser = await chromium.launch({ executablePath: process.env.CHROME_PATH, args: ["--disable-gpu"] });
});

afterEach(() => {
  const faults = opened.flatMap(({ outsideRequests, errors }) => [...outsideRequests.splice(0), ...errors.splice(0)]);
  expect(faults).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function watch(context: BrowserContext, sandbox: Sandbox) {
  await context.route(
    (url) => !url.href.startsWith(server.url),
    (route) => {
      sandbox.outsideRequests.push(route.request().url());
      return route.abort();
    },
  );
  context.on("request", (request) => sandbox.requests.push(new URL(request.url()).pathname));
  sandbox.page.on("pageerror", (error) => sandbox.errors.push(error.stack || error.message));
  sandbox.page.on("console", (message) => {
    if (/Content.Security.Policy/.test(message.text())) sandbox.errors.push(message.text());
  });
}

/** Opens the sandbox on the textbook workbook, and waits for its formulas. Close it with `sandbox.page.close()`. */
export async function openSandbox({ prepare, grid, ...settings }: SandboxOptions = {}): Promise<Sandbox> {
  const context = await browser.newContext({
    viewport: { width: 1400, height: 860 },
    forcedColors: settings.theme === "high-contrast" ? "active" : "none",
    colorScheme: settings.theme === "high-contrast" ? "dark" : "light",
  });
  context.setDefaultTimeout(PATIENCE_MS);
  const sandbox = new Sandbox(await context.newPage());
  opened.push(sandbox);
  await watch(context, sandbox);
  await context.addInitScript(LONGER_PATIENCE);
  await prepare?.(context);

  const query = new URLSearchParams(Object.entries(settings).map(([name, value]) => [name, String(value)]));
  await sandbox.page.goto(`${server.url}${grid ? "" : "undrawn.html"}?${query}`);
  await sandbox.page.waitForFunction("window.sandbox?.calls.isReady");
  await sandbox.settle();
  return sandbox;
}
