import { TextInput } from "@mantine/core";
import { type ReactNode, useState } from "react";

/** The form fields "name" and "handle". The handle follows the name until it is typed in. */
export function NameAndHandle({ hint }: { hint: string }): ReactNode {
  const [name, setName] = useState("");
  const [handle, setHandle] = useState<string>();
  const suggested = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
  return (
    <>
      <TextInput
        name="name"
        label="Name"
        required
        withAsterisk={false}
        data-autofocus
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <TextInput
        name="handle"
        label="Handle"
        description={hint}
        required
        withAsterisk={false}
        autoCapitalize="none"
        autoComplete="username"
        value={handle ?? suggested}
        onChange={(event) => setHandle(event.currentTarget.value)}
      />
    </>
  );
}
