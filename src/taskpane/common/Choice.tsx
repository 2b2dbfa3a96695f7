import { Field, makeStyles, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "./layout";

export interface Option<T> {
  value: T;
  label: string;
  hint?: string;
  disabled?: boolean;
}

interface Props<T> {
  label: string;
  value: T;
  options: readonly Option<T>[];
  onChange: (value: T) => void;
  /** Shown as the choice while `value` is none of the options. */
  placeholder?: string;
}

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  select: { minWidth: 0, textOverflow: "ellipsis" },
  radios: { marginLeft: "-8px" },
  radioLabel: { paddingBlock: "4px" },
  radioDot: { marginBlock: "6px" },
});

export function DropDown<T>({ label, value, options, onChange, placeholder }: Props<T>): ReactElement {
  const styles = useStyles();
  const place = options.findIndex((option) => option.value === value);
  return (
    <Field label={label} className={styles.field}>
      <Select
        select={{ className: styles.select }}
        value={place}
        onChange={(_, data) => onChange(options[Number(data.value)].value)}
      >
        {placeholder && place < 0 && (
          <option value={-1} disabled>
            {placeholder}
          </option>
        )}
        {options.map((option, i) => (
          <option key={i} value={i} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function Radios<T extends string>({ label, value, options, onChange }: Props<T>): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  return (
    <Field label={{ children: label, weight: "semibold" }}>
      <RadioGroup className={styles.radios} value={value} onChange={(_, data) => onChange(data.value as T)}>
        {options.map((option) => (
          <Radio
            key={option.value}
            value={option.value}
            disabled={option.disabled}
            indicator={{ className: styles.radioDot }}
            label={{
              className: styles.radioLabel,
              children: (
                <>
                  {option.label}
                  {option.hint && <span className={layout.hint}>{option.hint}</span>}
                </>
              ),
            }}
          />
        ))}
      </RadioGroup>
    </Field>
  );
}
