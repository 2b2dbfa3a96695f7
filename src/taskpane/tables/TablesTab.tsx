import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { writeSheet } from "../../excel/workbook/new-sheet";
import type { Cell } from "../../data/cell";
import { DropDown, type Option } from "../common/Choice";
import { formatCell } from "../common/format";
import { GridView } from "../common/GridView";
import { useLayout } from "../common/layout";
import { Hint, Page, Section } from "../common/Page";
import { TaskStatus } from "../common/TaskStatus";
import { TextField } from "../common/TextField";
import { PROBABILITY, readTyped, wholeNumber } from "../common/typed-number";
import { useTask, type Work } from "../common/use-task";
import { WriteControls } from "../common/WriteControls";
import { CRITICAL_TABLES, type Level } from "./critical-values";
import { type ReferenceTable, tableSheet } from "./table";
import { LARGEST_N, PAPER_SIZES, tableI } from "./table-i";

type Kind = "tableI" | keyof typeof CRITICAL_TABLES;

const KINDS: Option<Kind>[] = [
  { value: "tableI", label: "Table I: probabilities of U" },
  ...Object.entries(CRITICAL_TABLES).map(([value, { label }]) => ({ value: value as Kind, label })),
];
const BLOCKS: Option<number[]>[] = [
  { value: PAPER_SIZES, label: "3 to 8, as in the paper" },
  ...Array.from({ length: LARGEST_N }, (_, i) => ({ value: [i + 1], label: String(i + 1) })),
];
const TAILS: Option<Level["tails"]>[] = [
  { value: 2, label: "Two-sided" },
  { value: 1, label: "One-sided" },
];

function TableView({ table: { title, guide, parts, decimals, notes } }: { table: ReferenceTable }): ReactElement {
  const layout = useLayout();
  const format = (cell: Cell): string =>
    decimals && typeof cell === "number" ? cell.toFixed(decimals).replace(/\b0\./, ".") : formatCell(cell);
  return (
    <>
      <Section title={title}>
        <Hint>{guide}</Hint>
        {parts.map(({ caption, grid }) => (
          <div key={caption} className={layout.stack}>
            <h3 className={layout.subheading}>{caption}</h3>
            <GridView label={caption} grid={grid} formatBody={format} />
          </div>
        ))}
      </Section>
      <div>
        {notes.map((note) => (
          <Hint key={note}>{note}</Hint>
        ))}
      </div>
    </>
  );
}

export function TablesTab(): ReactElement {
  const layout = useLayout();
  const [kind, setKind] = useState<Kind>("tableI");
  const [sizes, setSizes] = useState(PAPER_SIZES);
  const [withNormal, setWithNormal] = useState(true);
  const [alphaText, setAlphaText] = useState("0.05");
  const [sizeText, setSizeText] = useState("20");
  const [tails, setTails] = useState<Level["tails"]>(2);

  const sizeRule = wholeNumber(2, kind === "tableI" ? LARGEST_N : CRITICAL_TABLES[kind].largestSize);
  const [alpha, size] = [readTyped(alphaText, PROBABILITY), readTyped(sizeText, sizeRule)];
  const work = useMemo((): Work<ReferenceTable> | undefined => {
    if (kind === "tableI") return (controls) => tableI(sizes, withNormal, controls);
    return alpha && size ? (controls) => CRITICAL_TABLES[kind].build({ alpha, tails, size }, controls) : undefined;
  }, [kind, sizes, withNormal, alpha, tails, size]);
  const task = useTask(work, kind === "tableI" ? 0 : 200);

  return (
    <Page
      footer={
        <WriteControls
          verb="Export"
          initial="values"
          subject={task.value}
          write={(table, as) => writeSheet(tableSheet(table, as))}
        />
      }
    >
      <div className={layout.form}>
        <DropDown label="Table" value={kind} options={KINDS} onChange={setKind} />
        {kind === "tableI" ? (
          <div>
            <DropDown label="Larger sample size, n" value={sizes} options={BLOCKS} onChange={setSizes} />
            <Checkbox
              className={layout.checkbox}
              label="With the t and normal columns"
              checked={withNormal}
              onChange={() => setWithNormal(!withNormal)}
            />
          </div>
        ) : (
          <div className={layout.pair}>
            <TextField label="Alpha" value={alphaText} rule={PROBABILITY} onChange={setAlphaText} />
            <DropDown label="Sides" value={tails} options={TAILS} onChange={setTails} />
            <TextField label="Sizes up to" value={sizeText} rule={sizeRule} onChange={setSizeText} />
          </div>
        )}
      </div>
      <TaskStatus task={task} doing="Working out the table" />
      {task.value && <TableView table={task.value} />}
    </Page>
  );
}
