import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { columnLetters } from "../../../data/cells/columns";
import type { CellUse, Preview, PreviewCell } from "../../../data/sheet/7-describe/preview";
import { formatValue } from "../../../data/date-system";
import { formatCell } from "../../common/format";
import { useLayout } from "../../common/layout";

const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  frame: { position: "relative", overflowX: "auto", border: RULE, borderRadius: tokens.borderRadiusMedium },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderSpacing: 0,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "2px 6px",
      maxWidth: "96px",
      overflow: "hidden",
      textOverflow: "ellipsis",
      whiteSpace: "nowrap",
      textAlign: "right",
    },
    "& th": {
      fontWeight: tokens.fontWeightRegular,
      color: tokens.colorNeutralForeground2,
      backgroundColor: tokens.colorNeutralBackground3,
    },
    "& thead th": { borderBottom: RULE },
    "& tbody th": { width: "1%", textAlign: "left" },
  },
  heading: { fontWeight: tokens.fontWeightSemibold },
  undecided: {},
  value: { backgroundColor: tokens.colorBrandBackground2 },
  likely: { backgroundColor: tokens.colorNeutralBackground4 },
  compared: { backgroundColor: tokens.colorPaletteGreenBackground2 },
  subject: { backgroundColor: tokens.colorPaletteLavenderBackground2 },
  other: { backgroundColor: tokens.colorPaletteYellowBackground2 },
  key: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    gap: "4px",
    "& span": { paddingInline: "6px" },
  },
  "left out": { color: tokens.colorNeutralForeground3, textDecorationLine: "line-through" },
});

const USES: Partial<Record<CellUse, string>> = {
  value: "Measured",
  likely: "Perhaps measured",
  compared: "Compared",
  subject: "Subjects",
  other: "Also used",
  "left out": "Left out",
};

function shown({ value, format: pattern }: PreviewCell): string {
  const isFormatted = typeof value === "number" && pattern && !/^(?:general|@)$/i.test(pattern);
  return isFormatted ? formatValue(pattern, value) : formatCell(value);
}

/** Draws each of the places, and `gap` wherever some are passed over. */
const withGaps = (places: Preview["rows"], gap: ReactNode, draw: (i: number) => ReactNode): ReactNode =>
  places.map(({ place }, i) => (
    <Fragment key={place}>
      {i > 0 && place > places[i - 1].place + 1 && gap}
      {draw(i)}
    </Fragment>
  ));

/** The top and the end of the selection, with each role in a colour of its own and what is left out struck through. */
export function PreviewTable({ preview: { rows, columns, cells } }: { preview: Preview }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const roleOf = ({ use }: { use?: CellUse }): ReactNode =>
    use && USES[use] && <span className={layout.unseen}> ({USES[use]})</span>;
  const uses = (Object.keys(USES) as CellUse[]).filter((use) =>
    cells.flat().some((cell) => cell.use === use && cell.value !== ""),
  );
  const gap = <td aria-hidden>⋯</td>;
  return (
    <>
      <div className={styles.frame} role="group" aria-label="Preview" tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">
                <span className={layout.unseen}>Row</span>
              </th>
              {withGaps(columns, <th aria-hidden />, (j) => (
                <th scope="col">
                  {columnLetters(columns[j].place)}
                  {roleOf(columns[j])}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {withGaps(
              rows,
              <tr aria-hidden>
                <th>⋮</th>
              </tr>,
              (i) => (
                <tr>
                  <th scope="row">
                    {rows[i].place + 1}
                    {roleOf(rows[i])}
                  </th>
                  {withGaps(columns, gap, (j) => (
                    <td className={mergeClasses(cells[i][j].value !== "" && styles[cells[i][j].use])}>
                      {shown(cells[i][j])}
                      {cells[i][j].use === "left out" && cells[i][j].value !== "" && roleOf(cells[i][j])}
                    </td>
                  ))}
                </tr>
              ),
            )}
          </tbody>
        </table>
      </div>
      <div className={styles.key} aria-hidden>
        {uses.map((use) => (
          <span key={use} className={styles[use]}>
            {USES[use]}
          </span>
        ))}
      </div>
    </>
  );
}
