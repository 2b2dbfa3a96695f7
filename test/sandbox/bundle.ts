import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { BUNDLE_FOLDER } from "./server";

/** Univer can load hyphenation patterns for dozens of languages. They are a third of its size, and no cell needs them. */
const withoutHyphenation: Plugin = {
  name: "without-hyphenation",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\// }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("engine-render") ? { external: true } : undefined,
    ),
};

/** Bundles the sandbox's page, with any `more` of its scripts. It is left unminified, which is several times quicker. */
export async function bundleSandbox(...more: string[]): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: path.join(__dirname, "page"),
    entryPoints: ["index.html", "main.js", "bridge.js", ...more],
    outdir: BUNDLE_FOLDER,
    bundle: true,
    loader: { ".html": "copy", ".csv": "text" },
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [withoutHyphenation],
    logLevel: "error",
    write: false,
  });
  mkdirSync(BUNDLE_FOLDER, { recursive: true });
  // Another sandbox may be reading these files.
  for (const { path: file, contents } of outputFiles) {
    if (!existsSync(file) || !readFileSync(file).equals(contents)) writeFileSync(file, contents);
  }
}
