import {
  type Icon,
  IconFile,
  IconFileSpreadsheet,
  IconFileText,
  IconFileTypePdf,
  IconFileZip,
  IconFolderFilled,
  IconMovie,
  IconMusic,
  IconPhoto,
  IconPresentation,
} from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Item } from "./item";

const byType: [RegExp, Icon, string][] = [
  [/^image\//, IconPhoto, "orange"],
  [/^video\//, IconMovie, "pink"],
  [/^audio\//, IconMusic, "grape"],
  [/pdf$/, IconFileTypePdf, "red"],
  [/csv|sheet|excel|separated/, IconFileSpreadsheet, "green"],
  [/presentation|powerpoint/, IconPresentation, "yellow"],
  [/zip|tar$/, IconFileZip, "gray"],
  [/^text\/|word|\.text$|json|yaml|xml/, IconFileText, "blue"],
];

export function FileIcon({ resource, size = 22 }: { resource: Pick<Item, "kind" | "mimeType">; size?: number }): ReactNode {
  const [, Picture, color] =
    resource.kind === "DIRECTORY"
      ? [null, IconFolderFilled, "brand"]
      : (byType.find(([type]) => type.test(resource.mimeType ?? "")) ?? [null, IconFile, "gray"]);
  return (
    <Picture size={size} stroke={size > 30 ? 1.2 : 1.7} color={`var(--mantine-color-${color}-6)`} style={{ flex: "none" }} aria-hidden />
  );
}
