import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { type TextTable, tableHtml, tableText } from "../../../analyses/write-up/tables";
import { CopyButton } from "../../common/CopyButton";
import { useLayout } from "../../common/layout";

const RULE = `1px solid ${tokens.colorNeutralStroke1}`;

const useStyles = makeStyles({
  frame: { overflow: "auto", maxHeight: "420px", borderTop: RULE, borderBottom: RULE },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderSpacing: 0,
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
    "& th, & td": { padding: "3px 6px", textAlign: "right" },
    "& td": { whiteSpace: "nowrap" },
    "& th": { position: "sticky", backgroundColor: tokens.colorNeutralBackground1 },
    "& thead th": {
      top: 0,
      zIndex: 1,
      verticalAlign: "bottom",
      borderBottom: RULE,
      fontWeight: tokens.fontWeightSemibold,
    },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
    "& tr > :first-child": { left: 0, minWidth: "84px", paddingLeft: 0, textAlign: "left", overflowWrap: "anywhere" },
    "& thead tr > :first-child": { zIndex: 2 },
  },
});

interface Props {
  label: string;
  table: TextTable;
  /** All of it, for the clipboard, where `table` is only a part. */
  whole?: () => TextTable;
  /** In place of the plain headings. */
  headings?: ReactNode;
  children?: ReactNode;
}

export function PaperTable({ label, table, whole = () => table, headings, children }: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  function content(): { text: string; html: string } {
    const all = whole();
    return { text: tableText(all), html: tableHtml(all) };
  }
  return (
    <div className={layout.stack}>
      <h3 className={layout.subheading}>{label}</h3>
      <div className={styles.frame} role="group" aria-label={label} tabIndex={0}>
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr>
              {headings ??
                table[0].map((heading, j) => (
                  <th key={j} scope="col">
                    {heading}
                  </th>
                ))}
            </tr>
          </thead>
          <tbody>
            {table.slice(1).map(([name, ...entries], i) => (
              <tr key={i}>
                <th scope="row">{name}</th>
                {entries.map((entry, j) => (
                  <td key={j}>{entry}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {children}
      <CopyButton text={content} label={`Copy ${label.toLowerCase()}`} />
    </div>
  );
}
