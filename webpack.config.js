const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const { require: requireTypeScript } = require("tsx/cjs/api");
const { BannerPlugin, sources } = require("webpack");
const { bundledLicenses } = require("./scripts/licenses");

const { staticFiles } = requireTypeScript("./scripts/static-files.ts", __filename);

const dist = path.join(__dirname, "dist");

const emitStaticFiles = (compiler) =>
  compiler.hooks.thisCompilation.tap("static-files", (compilation) =>
    compilation.hooks.additionalAssets.tapPromise("static-files", async () => {
      const files = [...(await staticFiles()), ["licenses.txt", bundledLicenses(compilation)]];
      for (const [name, content] of files) compilation.emitAsset(name, new sources.RawSource(content));
    }),
  );

const common = (target) => ({
  context: __dirname,
  mode: "production",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
      // So that formulas load only the words that they use.
      { include: path.join(__dirname, "src/data/vocabulary"), sideEffects: false },
    ],
  },
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(__dirname, ".cache", "webpack"),
    buildDependencies: { config: [__filename] },
  },
  performance: false,
  stats: "errors-warnings",
});

// Excel on a Mac runs on the system's Safari, which can be some years old.
const BROWSERS = "es2020";

const addIn = {
  ...common(BROWSERS),
  name: "add-in",
  entry: { page: "./src/taskpane/index.ts" },
  output: {
    path: dist,
    // With hashed names, a page never runs the scripts of another version.
    filename: "scripts/[name].[contenthash].js",
    clean: { keep: /^node\b/ },
  },
  optimization: {
    minimizer: [new EsbuildPlugin({ target: BROWSERS, legalComments: "eof" })],
    // The page needs the engine too, for when no worker will start. One file serves both.
    splitChunks: {
      cacheGroups: { formulas: { name: "formulas", chunks: /^(page|worker)$/, minChunks: 2, enforce: true } },
    },
  },
  plugins: [
    // Office.js wants the formulas associated before the page has finished loading.
    new HtmlPlugin({
      template: "src/taskpane/index.html",
      filename: "taskpane.html",
      scriptLoading: "blocking",
      inject: "body",
      minify: false,
    }),
    emitStaticFiles,
  ],
};

const node = {
  ...common("node20"),
  name: "node",
  target: "node20",
  entry: {
    // Static exports let ES modules import `evaluate` by name.
    index: { import: "./src/index.ts", library: { type: "commonjs-static" } },
    cli: "./src/server/cli.ts",
  },
  output: { path: path.join(dist, "node"), clean: true },
  // Node parses the bundle at every start, and half of it would be comments. Names stay, for stack traces.
  optimization: {
    minimizer: [new EsbuildPlugin({ target: "node20", minifyWhitespace: true, lineLimit: 200, legalComments: "eof" })],
  },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli.js" })],
};

module.exports = [addIn, node];
