import { bundleSandbox } from "../../sandbox/bundle";
import { findBrowser } from "./find-browser";

export default async function globalSetup() {
  process.env.CHROME_PATH = findBrowser();
  await bundleSandbox("undrawn.js");
}
