import { type DragEvent, type ReactNode, useState } from "react";
import { notify } from "../ui/notify";
import { droppedFiles, type Picked } from "./pick";

type Props = { label: string; onDrop: ((files: Picked[]) => void) | undefined; children: ReactNode };

/** A column that takes dropped files if onDrop is given. Otherwise it only keeps the browser from opening them. */
export function DropZone({ label, onDrop, children }: Props): ReactNode {
  const [over, setOver] = useState(false);
  const drag = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = onDrop ? "copy" : "none";
    setOver(!!onDrop);
  };
  const drop = (event: DragEvent) => {
    event.preventDefault();
    setOver(false);
    if (onDrop) droppedFiles(event.dataTransfer).then(onDrop, () => notify("Some of that could not be read, so nothing was uploaded."));
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the upload button does the same for the keyboard
    <div
      className="column"
      onDragOver={drag}
      onDrop={drop}
      onDragLeave={(event) => setOver(event.currentTarget.contains(event.relatedTarget as Node) && over)}
    >
      {children}
      {over && <div className="drop-target">{label}</div>}
    </div>
  );
}
