import { spawnSync } from "node:child_process";
import path from "node:path";
import { ADD_IN_ID, REGISTRY_KEY } from "./places";

/** Runs Windows' `reg` command. */
export type Reg = (args: string[]) => { status: number | null; output: string };

export const runReg: Reg = (args) => {
  // By its full path, since Windows would look in the current folder first.
  const { SystemRoot } = process.env;
  const program = SystemRoot ? path.join(SystemRoot, "System32", "reg.exe") : "reg";
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  return { status, output: error?.message ?? stdout + stderr };
};

export const REGISTRY_VALUE = `the registry value ${ADD_IN_ID} under ${REGISTRY_KEY}`;

/** The path of the manifest that Excel is told of, if any. */
export function registeredPath(reg: Reg): string | undefined {
  const { status, output } = reg(["query", REGISTRY_KEY, "/v", ADD_IN_ID]);
  return status === 0 ? /REG_SZ\s+(.*\S)/.exec(output)?.[1] : undefined;
}

function change(reg: Reg, verb: string, ...details: string[]): void {
  const { status, output } = reg([verb, REGISTRY_KEY, "/v", ADD_IN_ID, ...details, "/f"]);
  if (status !== 0)
    throw new Error(
      `The registry could not be changed (${output.trim()}), so all is as it was. Your administrator may forbid this, and can install the add-in for you.`,
    );
}

export const register = (reg: Reg, file: string): void => change(reg, "add", "/t", "REG_SZ", "/d", file);
export const unregister = (reg: Reg): void => change(reg, "delete");
