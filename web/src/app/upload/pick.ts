/** Something to upload, by its path from where it was dropped. With no file it is a folder, and its path ends with a slash. */
export type Picked = { path: string; file?: File };

/** Asks for files, or for one folder. Resolves to nothing if the user cancels. */
export function pickFiles(folder: boolean): Promise<Picked[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true, webkitdirectory: folder });
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
    input.oncancel = () => resolve([]);
    input.click();
  });
}

/** Lists all that was dropped, empty folders too. It must be called during the drop event. */
export async function droppedFiles(transfer: DataTransfer): Promise<Picked[]> {
  const roots = [...transfer.items].filter((item) => item.kind === "file").map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const picked: Picked[] = [];
  for (const root of roots) {
    if (root instanceof File) picked.push({ path: root.name, file: root });
    else if (root) await collect(root, "", picked);
  }
  return picked;
}

async function collect(entry: FileSystemEntry, above: string, picked: Picked[]): Promise<void> {
  const path = above + entry.name;
  if (entry.isFile) {
    picked.push({ path, file: await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)) });
    return;
  }
  picked.push({ path: `${path}/` });
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  // A reader hands over about a hundred entries at a time.
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    for (const child of batch) await collect(child, `${path}/`, picked);
  }
}
