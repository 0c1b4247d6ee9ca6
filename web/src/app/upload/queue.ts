import { refresh } from "../api/client";
import { messageOf } from "../api/errors";
import { createStore } from "../ui/store";
import type { Progress } from "./send";

export type Upload = {
  id: number;
  name: string;
  size: number;
  sent: number;
  state: "waiting" | "sending" | "done" | "skipped" | "cancelled" | "failed";
  failure?: string;
  cancel: () => void;
};

export const uploads = createStore<Upload[]>([]);

export function isUnfinished(upload: Upload): boolean {
  return upload.state === "waiting" || upload.state === "sending";
}

/** Sends one thing, and resolves to false if the user chose to skip it. */
type Send = (progress: Progress) => Promise<boolean>;

const atOnce = 3;
const waiting: (() => Promise<void>)[] = [];
let running = 0;
let lastId = 0;
let repaintDue = false;

/** Uploads are changed in place and repainted a few times a second, since a folder can bring thousands. */
function scheduleRepaint(): void {
  if (repaintDue) return;
  repaintDue = true;
  setTimeout(() => {
    repaintDue = false;
    uploads.set([...uploads.get()]);
  }, 100);
}

export function enqueue(jobs: { name: string; size: number; send: Send }[]): void {
  const added = jobs.map(({ name, size, send }) => {
    const abort = new AbortController();
    const update = (fields: Partial<Upload>) => {
      Object.assign(upload, fields);
      scheduleRepaint();
    };
    const cancel = () => {
      if (!isUnfinished(upload)) return;
      abort.abort();
      update({ state: "cancelled" });
    };
    lastId++;
    const upload: Upload = { id: lastId, name, size, sent: 0, state: "waiting", cancel };
    waiting.push(async () => {
      if (abort.signal.aborted) return;
      update({ state: "sending" });
      try {
        const stored = await send({ signal: abort.signal, onProgress: (sent) => update({ sent }) });
        if (stored || !abort.signal.aborted) update({ state: stored ? "done" : "skipped" });
      } catch (error) {
        if (!abort.signal.aborted) update({ state: "failed", failure: messageOf(error) });
      }
    });
    return upload;
  });
  uploads.set([...uploads.get(), ...added]);
  for (let free = atOnce - running; free > 0; free--) void drainQueue();
}

async function drainQueue(): Promise<void> {
  running++;
  while (waiting.length > 0) {
    const job = waiting.shift();
    await job?.();
  }
  running--;
  if (running === 0) await refresh();
}
