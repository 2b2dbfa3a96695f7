import type { Argument, InputCell } from "../../data/cell";
import { contentOf } from "../../data/cells/content";
import { badInput } from "../../data/errors";
import type { ParameterInfo } from "../../analyses/arguments/formula";
import { type Area, parseArea } from "./area";
import { BlankMemory, type Kind } from "./blank-memory";
import { mapCells, type Rows } from "./map-cells";

/** Whether a cell of an area is blank, by its offset from the area's first cell. */
export type IsBlank = (row: number, column: number) => boolean;

interface Workbook {
  /** The cells of a defined name or of part of a table. */
  locate(address: string): Promise<Area>;
  readBlanks(area: Area): Promise<IsBlank>;
}

const isRange = (argument: Argument): argument is Rows => Array.isArray(argument);
const rowsOf = (argument: Argument): Rows => (isRange(argument) ? argument : [[argument]]);
const holds = (rows: Rows, value: InputCell): boolean => rows.some((row) => row.includes(value));

/** Constants and computed arrays have no address, and a spill (`D3#`) has no blanks. */
const isOnSheet = (address: string | undefined): address is string => !!address && !address.endsWith("#");

function kindOf(rows: Rows, parameter: Pick<ParameterInfo, "optional"> | undefined): Kind {
  if (rows.length * rows[0].length === 1) return "single cell";
  return parameter?.optional ? "optional range" : "required range";
}

/**
 * Some Excel builds hand a blank cell to a formula as 0, and nothing says which kind of build this is.
 * Until this build is seen to send a blank as null in a kind of argument, every 0 there is looked up on the sheet.
 */
export class BlankGuard {
  private readonly blanksArriveAs = new BlankMemory();

  constructor(private readonly workbook: Workbook) {}

  /** The arguments, with null wherever a 0 stood for a blank cell. */
  restoreBlanks(
    parameters: readonly Pick<ParameterInfo, "optional">[],
    args: readonly Argument[],
    addresses: readonly string[] = [],
  ): Promise<Argument[]> {
    return Promise.all(
      args.map(async (argument, i) => {
        if (!isOnSheet(addresses[i])) return argument;
        const rows = rowsOf(argument);
        const kind = kindOf(rows, parameters[i]);
        if (this.isTrusted(kind, rows) || !holds(rows, 0)) return argument;
        const restored = await this.restore(kind, rows, addresses[i]).catch(refuse(addresses[i]));
        return isRange(argument) ? restored : restored[0][0];
      }),
    );
  }

  /** A lone null proves nothing, since an omitted argument looks the same. So a single cell is never trusted. */
  private isTrusted(kind: Kind, rows: Rows): boolean {
    if (kind !== "single cell" && this.blanksArriveAs.get(kind) === undefined && holds(rows, null)) {
      this.blanksArriveAs.set(kind, null);
    }
    return this.blanksArriveAs.get(kind) === null;
  }

  private async restore(kind: Kind, rows: Rows, address: string): Promise<Rows> {
    const area = parseArea(address) ?? (await this.workbook.locate(address));
    const [rowCount, columnCount] = [rows.length, rows[0].length];
    if (rowCount > area.rowCount || columnCount > area.columnCount) throw mismatch();

    const isBlank = await this.workbook.readBlanks({ ...area, rowCount, columnCount });
    return mapCells(
      rows,
      (_, row, column) => isBlank(row, column),
      (cell, row, column) => {
        if (!isBlank(row, column)) return cell;
        if (cell === 0) this.blanksArriveAs.set(kind, 0);
        // These are other cells than the formula was given, so what they say of its zeros is worthless too.
        else if (contentOf(cell).kind !== "blank") throw mismatch();
        return null;
      },
    );
  }
}

const mismatch = (): Error => new Error("the cells at that address do not match the values");

const refuse =
  (address: string) =>
  ({ message }: Error): never => {
    throw badInput(
      `Excel may have sent blank cells in ${address} as 0, and they could not be checked (${message.replace(/\.$/, "")}). ` +
        "Enter the formula again, with a plain range such as A2:A40 in this workbook.",
    );
  };
