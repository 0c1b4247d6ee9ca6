import { Box, Button, CloseButton, Group, Paper, Progress, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { IconAlertCircle, IconCircleCheck, IconCircleDashed, IconCircleOff, IconUpload, IconX } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/controls";
import { count, formatSize } from "../ui/format";
import { Row } from "../ui/Row";
import { isUnfinished, type Upload, uploads } from "./queue";

// In the order in which they are listed: what needs attention first.
const states = {
  failed: { icon: IconAlertCircle, color: "red", words: "" },
  sending: { icon: IconUpload, color: "brand", words: "" },
  waiting: { icon: IconCircleDashed, color: "gray", words: "Waiting" },
  cancelled: { icon: IconCircleOff, color: "gray", words: "Cancelled" },
  skipped: { icon: IconCircleOff, color: "gray", words: "Skipped" },
  done: { icon: IconCircleCheck, color: "brand", words: "Uploaded" },
};

const shownAtMost = 100;

export function UploadTray(): ReactNode {
  const all = uploads.use();
  const unfinished = all.filter(isUnfinished);
  useWindowEvent("beforeunload", (event) => unfinished.length > 0 && event.preventDefault());
  if (all.length === 0) return null;
  const cancelAll = () => {
    for (const upload of unfinished) upload.cancel();
  };
  const inState = (state: string) => all.filter((upload) => upload.state === state);
  // Progress counts each upload as a byte more than it is, so that empty ones count too.
  const total = (bytes: (upload: Upload) => number) => all.reduce((sum, upload) => sum + bytes(upload), 0);
  const notUploaded = ["failed", "skipped", "cancelled"].flatMap((state) =>
    inState(state).length ? `${inState(state).length} ${state}` : [],
  );
  return (
    <Paper
      component="section"
      aria-label="Uploads"
      shadow="lg"
      withBorder
      pos="fixed"
      bottom={20}
      right={20}
      w="min(380px, 100vw - 40px)"
      style={{ zIndex: 120 }}
    >
      <Group px="md" h={48} justify="space-between" wrap="nowrap">
        <Text size="sm" fw={600} role="status">
          {unfinished.length > 0
            ? `Uploading ${count(unfinished.length, "item")}`
            : [`${inState("done").length} uploaded`, ...notUploaded].join(", ")}
        </Text>
        {unfinished.length > 0 ? (
          <Button size="compact-sm" variant="subtle" onClick={cancelAll}>
            Cancel all
          </Button>
        ) : (
          <CloseButton aria-label="Close the uploads" onClick={() => uploads.set([])} />
        )}
      </Group>
      {unfinished.length > 0 && (
        <Progress
          radius={0}
          size="sm"
          aria-label="All uploads"
          value={(100 * total((u) => (isUnfinished(u) ? u.sent : u.size + 1))) / total((u) => u.size + 1)}
        />
      )}
      <Box component="ul" className="plain-list" tabIndex={0} mah={220} px="md" pb={6} style={{ overflowY: "auto" }}>
        {Object.keys(states)
          .flatMap(inState)
          .slice(0, shownAtMost)
          .map((upload) => (
            <Line key={upload.id} upload={upload} />
          ))}
      </Box>
    </Paper>
  );
}

function Line({ upload }: { upload: Upload }): ReactNode {
  const { icon: Picture, color, words } = states[upload.state];
  const note = upload.failure ?? (words || `${formatSize(upload.sent)} of ${formatSize(upload.size)}`);
  return (
    <Box component="li" py={3}>
      <Row icon={<Picture size={20} color={`var(--mantine-color-${color}-6)`} style={{ flex: "none" }} />} title={upload.name} note={note}>
        {isUnfinished(upload) && <IconButton label={`Cancel ${upload.name}`} icon={IconX} onClick={upload.cancel} />}
      </Row>
    </Box>
  );
}
