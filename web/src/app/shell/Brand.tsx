import { Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import logo from "./logo.svg";

export function Brand({ compact }: { compact?: boolean }): ReactNode {
  return (
    <Group gap={10} wrap="nowrap" flex="none">
      <img src={logo} width={28} height={28} alt="" />
      <Text fw={650} size="lg" visibleFrom={compact ? "sm" : undefined}>
        Sharetree
      </Text>
    </Group>
  );
}
