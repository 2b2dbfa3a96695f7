// The sandbox with a grid that calculates and is not drawn, for the tests that neither look at it nor type in it.
// Univer's user interface takes more time to load, and to follow each edit, than all the rest of a test.
import { LifecycleService, LifecycleStages, LocaleType } from "@univerjs/core";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { createUniver } from "@univerjs/presets";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsDrawingPlugin } from "@univerjs/sheets-drawing";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { UniverSheetsNumfmtPlugin } from "@univerjs/sheets-numfmt";
import "@univerjs/sheets/facade";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets-drawing/facade";
import "@univerjs/sheets-formula/facade";
import "@univerjs/sheets-numfmt/facade";
import { start } from "./start.js";

start(() => {
  const started = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    presets: [],
    plugins: [
      UniverFormulaEnginePlugin,
      UniverSheetsPlugin,
      UniverSheetsNumfmtPlugin,
      UniverSheetsFormulaPlugin,
      UniverSheetsDrawingPlugin,
    ],
  });
  // Formulas wait for the workbook's first drawing, which nothing else would announce.
  queueMicrotask(() => {
    const lifecycle = started.univer.__getInjector().get(LifecycleService);
    for (const stage of [LifecycleStages.Rendered, LifecycleStages.Steady]) lifecycle.stage = stage;
  });
  return started;
});
