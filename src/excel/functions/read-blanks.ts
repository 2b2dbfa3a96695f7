import { rowChunks } from "../workbook/chunks";
import type { Area } from "./area";
import type { IsBlank } from "./blank-guard";
import { blocksToRead } from "./blocks";

type Outcome = IsBlank | Error;

/** Keeps each answer well below the 5 MB that Excel on the web allows. */
const CELLS_PER_SYNC = 100_000;

/** Some rows of an area, and the area's map of filled cells that they go into. */
interface RowChunk {
  sheet: Excel.Worksheet;
  area: Area;
  filled: Uint8Array;
  firstRow: number;
  rowCount: number;
}

interface OpenSheet {
  sheet: Excel.Worksheet;
  /** Every row from here down is blank. */
  endRow: number;
}

async function openSheets(context: Excel.RequestContext, names: string[]): Promise<Map<string, OpenSheet>> {
  const sheets = names.map((name) => ({ name, sheet: context.workbook.worksheets.getItemOrNullObject(name) }));
  await context.sync();
  const found = sheets
    .filter(({ sheet }) => !sheet.isNullObject)
    .map(({ name, sheet }) => ({ name, sheet, used: sheet.getUsedRangeOrNullObject().load("rowIndex, rowCount") }));
  await context.sync();
  return new Map(
    found.map(({ name, sheet, used }) => [
      name,
      { sheet, endRow: used.isNullObject ? 0 : used.rowIndex + used.rowCount },
    ]),
  );
}

function cutIntoChunks({ sheet, endRow }: OpenSheet, area: Area, filled: Uint8Array): RowChunk[] {
  const usedRows = Math.min(area.rowCount, endRow - area.row);
  return rowChunks(Math.max(0, usedRows), area.columnCount, CELLS_PER_SYNC).map(({ first, count }) => ({
    sheet,
    area,
    filled,
    firstRow: first,
    rowCount: count,
  }));
}

function groupForSync(chunks: RowChunk[]): RowChunk[][] {
  const groups: RowChunk[][] = [];
  let room = 0;
  for (const chunk of chunks) {
    const cells = chunk.rowCount * chunk.area.columnCount;
    if (cells > room) {
      groups.push([]);
      room = CELLS_PER_SYNC;
    }
    groups[groups.length - 1].push(chunk);
    room -= cells;
  }
  return groups;
}

async function markFilledCells(context: Excel.RequestContext, chunks: RowChunk[]): Promise<void> {
  const ranges = chunks.map(({ sheet, area, firstRow, rowCount }) =>
    sheet.getRangeByIndexes(area.row + firstRow, area.column, rowCount, area.columnCount).load("valueTypes"),
  );
  await context.sync();
  chunks.forEach(({ area, filled, firstRow }, i) => {
    const isFilled = ranges[i].valueTypes.flat().map((type) => Number(type !== "Empty"));
    filled.set(isFilled, firstRow * area.columnCount);
  });
}

/** Gives each area its outcome, which holds once the returned chunks have been read. */
function planSheet(sheet: OpenSheet, areas: Area[], outcomes: Map<Area, Outcome>): RowChunk[] {
  return blocksToRead(areas).flatMap(({ block, members }) => {
    const filled = new Uint8Array(block.rowCount * block.columnCount);
    for (const area of members) {
      const first = (area.row - block.row) * block.columnCount + area.column - block.column;
      outcomes.set(area, (row, column) => !filled[first + row * block.columnCount + column]);
    }
    return cutIntoChunks(sheet, block, filled);
  });
}

/**
 * Asks Excel which cells of these areas are blank, and calls `onProgress` each time that it answers.
 * It reads no value: those are the ones that the formula was given.
 */
export function readBlanks(areas: Area[], onProgress: () => void): Promise<Map<Area, Outcome>> {
  return Excel.run(async (context) => {
    const sheets = await openSheets(context, [...new Set(areas.map(({ sheet }) => sheet))]);
    const missing = new Error("the sheet is not in this workbook");
    const outcomes = new Map<Area, Outcome>(areas.map((area) => [area, missing]));
    const chunks = [...sheets].flatMap(([name, sheet]) =>
      planSheet(
        sheet,
        areas.filter((area) => area.sheet === name),
        outcomes,
      ),
    );
    for (const group of groupForSync(chunks)) {
      onProgress();
      await markFilledCells(context, group);
    }
    return outcomes;
  });
}
