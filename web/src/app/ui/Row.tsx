import { Box, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";

type RowProps = { icon: ReactNode; title: ReactNode; note?: ReactNode; children?: ReactNode };

/** One line of a list: a picture, two lines of text, and controls. */
export function Row({ icon, title, note, children }: RowProps): ReactNode {
  return (
    <Group wrap="nowrap" gap="sm" mih={46} py={4} w="100%">
      {icon}
      <Box flex={1} miw={0}>
        <Text size="sm" fw={500} component="div" className="wraps">
          {title}
        </Text>
        <Text size="xs" c="dimmed" component="div" className="wraps">
          {note}
        </Text>
      </Box>
      {children && (
        <Group gap={2} wrap="nowrap" flex="none">
          {children}
        </Group>
      )}
    </Group>
  );
}
