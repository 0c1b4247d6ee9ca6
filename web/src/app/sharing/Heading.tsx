import { Text } from "@mantine/core";
import type { ReactNode } from "react";

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text component="h3" size="xs" fw={600} c="dimmed" mb={2} display="flex" style={{ alignItems: "center", gap: 4 }}>
      {children}
    </Text>
  );
}
