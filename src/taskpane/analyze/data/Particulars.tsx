import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { SheetReading } from "../../../data/sheet";
import { DropDown } from "../../common/Choice";
import { Fold } from "../../common/Fold";
import { useLayout } from "../../common/layout";
import { TextField } from "../../common/TextField";
import { OrderList } from "./OrderList";
import { PickList } from "./PickList";
import type { DataChoices } from "./use-dataset";

const MOST_ORDERED = 12;
const AVERAGES = [
  { value: "mean", label: "Their mean" },
  { value: "median", label: "Their median" },
] as const;

/** What seldom needs changing. */
export function Particulars({
  reading: { card, found },
  data,
}: {
  reading: SheetReading;
  data: DataChoices;
}): ReactElement {
  const layout = useLayout();
  const { choices, choose, namesInSheet, typedNames, rename } = data;
  const groups = choices.groups?.filter((name) => card.groups.includes(name)) ?? card.groups;
  const { name: topRow, isHeadings } = card.topRow;
  const isAveraged = found?.summary.cells.some(({ subjects, readings }) => readings > subjects);
  return (
    <div>
      <Fold title="Groups and their names">
        {card.groups.length > 2 && (
          <PickList
            label="Compare only"
            options={card.groups.map((name) => ({ value: name, label: name }))}
            picked={groups}
            fewest={2}
            onChange={(groups) => choose({ groups })}
          />
        )}
        {groups.length > 1 && groups.length <= MOST_ORDERED && (
          <OrderList
            label="The groups, in order"
            items={groups}
            textOf={String}
            onChange={(groups) => choose({ groups })}
          />
        )}
        {namesInSheet.map((name) => (
          <TextField
            key={name}
            label={`Name for ${name}`}
            value={typedNames.get(name) ?? ""}
            placeholder={name}
            onChange={(typed) => rename(name, typed)}
          />
        ))}
      </Fold>
      <Fold title="How cells are read">
        <Checkbox
          className={layout.checkbox}
          label={`Row ${choices.headings?.[0] ?? topRow} holds headings`}
          checked={choices.headings ? choices.headings.length > 0 : isHeadings}
          onChange={(_, { checked }) => choose({ headings: checked ? [topRow] : [] })}
        />
        {isAveraged && (
          <DropDown
            label="A subject's readings count as"
            value={choices.combine ?? "mean"}
            options={AVERAGES}
            onChange={(combine) => choose({ combine })}
          />
        )}
        {found && found.words.length > 1 && (
          <OrderList
            label="The words, lowest first"
            items={found.words}
            textOf={String}
            onChange={(order) => choose({ order })}
          />
        )}
        <div>
          <Button onClick={data.forget}>Undo my choices</Button>
        </div>
      </Fold>
    </div>
  );
}
