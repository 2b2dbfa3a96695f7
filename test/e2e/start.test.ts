import { readFileSync } from "node:fs";
import path from "node:path";
import { startServer } from "./harness/processes";

/** What `npm start` runs once it has installed and built. */
const start = (args, env = {}) =>
  startServer(["--import", "tsx", "scripts/start.ts", "--no-open", ...args], {
    cwd: path.join(__dirname, "..", ".."),
    env: { ...process.env, ...env },
  });

test("`npm start` serves the sandbox on loopback, and a second one on that port says why it cannot", async () => {
  const { url } = await start(["--port", "0"]);
  const { hostname, port } = new URL(url);
  expect(hostname).toBe("127.0.0.1");
  expect(await (await fetch(url)).text()).toContain("This is not Excel");
  expect(await (await fetch(`${url}addin/manifest.xml`)).text()).toContain(`${url}addin/taskpane.html`);
  // This is how `npm start --port=N` arrives.
  await expect(start([], { npm_config_port: port })).rejects.toThrow(
    `Error: Port ${port} is in use. Choose another with --port.`,
  );
});

test("`npm start --port 4000`, of which npm passes on only the number, says what to type", async () => {
  await expect(start(["4000"], { npm_config_port: "true" })).rejects.toThrow("npm start -- --port 4000");
});

test("`npm start -- FILE` finds the file from the user's folder, and serves it only to who has the printed address", async () => {
  const INIT_CWD = path.join(__dirname, "..", "fixtures");
  const { url, output } = await start(["--port", "0", "table-i.csv"], { INIT_CWD });
  const [, key] = /\?file=table-i\.csv&key=([\da-f-]{36})\n/.exec(output);
  expect(await (await fetch(`${url}opened/${key}`)).text()).toBe(
    readFileSync(path.join(INIT_CWD, "table-i.csv"), "utf8"),
  );
  expect((await fetch(`${url}opened/table-i.csv`)).status).toBe(404);
  await expect(start(["missing.xlsx"], { INIT_CWD })).rejects.toThrow("There is no file");
});
