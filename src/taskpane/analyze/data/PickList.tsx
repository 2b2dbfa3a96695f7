import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Option } from "../../common/Choice";
import { useLayout } from "../../common/layout";

const useStyles = makeStyles({
  set: { margin: 0, padding: 0, border: "none", minWidth: 0, "& legend": { padding: 0 } },
  boxes: { display: "flex", flexWrap: "wrap", marginLeft: "-8px", maxHeight: "200px", overflowY: "auto" },
});

interface Props<T> {
  label: string;
  options: readonly Option<T>[];
  picked: readonly T[];
  onChange: (picked: T[]) => void;
  /** The last ticks cannot be taken away. */
  fewest?: number;
}

/** Ticks for some of the options. One that is ticked goes last. */
export function PickList<T>({ label, options, picked, onChange, fewest = 1 }: Props<T>): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  function toggle(value: T): void {
    const rest = picked.filter((other) => other !== value);
    if (!picked.includes(value)) onChange([...rest, value]);
    else if (rest.length >= fewest) onChange(rest);
  }
  return (
    <fieldset className={styles.set}>
      <legend>{label}</legend>
      <div className={styles.boxes}>
        {options.map(({ value, label: text }, i) => (
          <Checkbox key={i} label={text} checked={picked.includes(value)} onChange={() => toggle(value)} />
        ))}
      </div>
      {options.length > 6 && fewest === 1 && (
        <div className={layout.row}>
          <Button size="small" disabledFocusable={picked.length < 2} onClick={() => onChange([picked[0]])}>
            Keep only the first
          </Button>
        </div>
      )}
    </fieldset>
  );
}
