import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Example, FormulaInfo } from "../../analyses/arguments/formula";
import { readSyntax } from "../../excel/workbook/host";
import { writeSheet } from "../../excel/workbook/new-sheet";
import { exampleFormula, signature } from "../../formulas/catalog/notation";
import { CopyButton } from "../common/CopyButton";
import { formatCell } from "../common/format";
import { useLayout } from "../common/layout";
import { Hint } from "../common/Page";
import { useAction } from "../common/use-action";
import { useTask } from "../common/use-task";
import { asTyped, exampleSheet } from "./examples";

function ExampleResult({ result }: Pick<Example, "result">): ReactElement {
  if (!Array.isArray(result)) return <Hint>Gives {formatCell(result)}</Hint>;
  return (
    <div>
      <Hint>{result.length > 1 ? "Spills rows such as these:" : "Spills one row:"}</Hint>
      {result.map((row, i) => (
        <Hint key={i}>{row.map(formatCell).filter(Boolean).join("  |  ")}</Hint>
      ))}
    </div>
  );
}

export function FormulaHelp({ formula }: { formula: FormulaInfo }): ReactElement {
  const layout = useLayout();
  const { details, parameters, example } = formula;
  const syntax = useTask(readSyntax).value;
  const typed = asTyped(exampleFormula(formula), syntax);
  const { start, isBusy, notice } = useAction();
  const insert = async (): Promise<string> =>
    `The example is in A3 of the new sheet “${await writeSheet(exampleSheet(formula))}”.`;
  return (
    <div className={layout.stack}>
      <code className={layout.code}>{asTyped(signature(formula), syntax)}</code>
      <p>{details}</p>
      <dl className={layout.stack}>
        {parameters.map(({ name, help, optional }) => (
          <div key={name}>
            <dt className={layout.code}>{optional ? `[${name}]` : name}</dt>
            <dd className={layout.hint}>{help}</dd>
          </div>
        ))}
      </dl>
      <div className={layout.card}>
        <p>{example.about}</p>
        <code className={layout.code}>{typed}</code>
        <ExampleResult result={example.result} />
        <div className={layout.row}>
          <Button size="small" disabledFocusable={isBusy} onClick={() => start(insert)}>
            Insert example
          </Button>
          <CopyButton text={typed} label="Copy example" />
        </div>
        {notice}
      </div>
    </div>
  );
}
