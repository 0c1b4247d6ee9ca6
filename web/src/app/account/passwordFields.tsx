import { PasswordInput } from "@mantine/core";
import type { ReactNode } from "react";

/** The form field "password". */
export function NewPassword({ label = "Password" }: { label?: string }): ReactNode {
  return (
    <PasswordInput
      name="password"
      label={label}
      description="At least 8 characters."
      minLength={8}
      required
      withAsterisk={false}
      autoComplete="new-password"
    />
  );
}

/** The form field "current". */
export function CurrentPassword(): ReactNode {
  return (
    <PasswordInput name="current" label="Current password" required withAsterisk={false} autoComplete="current-password" data-autofocus />
  );
}
