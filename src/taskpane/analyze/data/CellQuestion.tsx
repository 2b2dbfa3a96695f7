import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Choices, OpenRole } from "../../../data/sheet/choices";
import { selectArea } from "../../../excel/workbook/selection";
import { useLayout } from "../../common/layout";
import { Notice } from "../../common/Notice";
import { useAction } from "../../common/use-action";
import { OrderList } from "./OrderList";

const useStyles = makeStyles({
  card: { gap: "8px", borderLeft: `4px solid ${tokens.colorPaletteMarigoldBorderActive}` },
  answer: {
    justifyContent: "flex-start",
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
    overflowWrap: "anywhere",
  },
});

interface Props {
  open: OpenRole;
  onAnswer: (choices: Choices) => void;
}

/** A question that must be answered, or a cell that must be mended, before the data can be tested. */
export function CellQuestion({
  open: { question: text, options: answers, words, cell },
  onAnswer,
}: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { start, notice } = useAction();
  const [order, setOrder] = useState(words);
  const goToCell = cell && (
    <Button onClick={() => start(() => selectArea({ ...cell, rowCount: 1, columnCount: 1 }))}>Go to the cell</Button>
  );
  return (
    <>
      {answers.length === 0 && !order ? (
        <Notice intent="error" action={goToCell}>
          {text}
        </Notice>
      ) : (
        <div className={mergeClasses(layout.card, styles.card)} role="group" aria-label="A question about your data">
          <p className={layout.subheading} role="status">
            {text}
          </p>
          {order && <OrderList label="The words, lowest first" items={order} textOf={String} onChange={setOrder} />}
          {[...answers, ...(order ? [{ label: "Use this order", choices: { order } }] : [])].map(
            ({ label, choices }, i) => (
              <Button key={i} className={styles.answer} onClick={() => onAnswer(choices)}>
                {label}
              </Button>
            ),
          )}
          {goToCell && <div>{goToCell}</div>}
        </div>
      )}
      {notice}
    </>
  );
}
