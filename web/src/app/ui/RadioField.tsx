import { Radio, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";

export type RadioFieldProps = { name: string; label: string; initial: string; options: [value: string, label: string, more?: ReactNode][] };

/** Radio buttons, any of which can bring up a further field. */
export function RadioField({ name, label, initial, options }: RadioFieldProps): ReactNode {
  const [value, setValue] = useState(initial);
  return (
    <>
      <Radio.Group name={name} label={label} value={value} onChange={setValue}>
        <Stack gap="xs" mt="xs">
          {options.map(([option, text]) => (
            <Radio key={option} value={option} label={text} />
          ))}
        </Stack>
      </Radio.Group>
      {options.find(([option]) => option === value)?.[2]}
    </>
  );
}
