import { Button, Text } from "@mantine/core";
import { IconEyeOff } from "@tabler/icons-react";
import { lazy, type ReactNode, Suspense, use, useEffect, useState } from "react";
import { contentUrl } from "../api/credentials";
import { AddressContext, downloadUrl } from "../resources/addresses";
import type { Item } from "../resources/item";
import { formatSize } from "../ui/format";
import { Loading, Notice } from "../ui/states";

const PdfPreview = lazy(() => import("./PdfPreview"));

export function FilePreview({ item }: { item: Item }): ReactNode {
  const addresses = use(AddressContext);
  const [failed, setFailed] = useState(false);
  const src = contentUrl(addresses.content(item.path), { v: item.etag?.slice(1, 9) ?? "" });
  const type = failed ? "" : (item.mimeType ?? "");
  const onError = () => setFailed(true);
  if (type.startsWith("image/")) return <img src={src} alt={item.name} onError={onError} />;
  // biome-ignore lint/a11y/useMediaCaption: users' own files come with no captions
  if (type.startsWith("video/")) return <video src={src} controls onError={onError} />;
  // biome-ignore lint/a11y/useMediaCaption: users' own files come with no captions
  if (type.startsWith("audio/")) return <audio src={src} controls onError={onError} />;
  if (/^text\/|json$|yaml$|[/+]xml$|javascript$/.test(type)) return <TextPreview src={src} size={item.size ?? 0} onError={setFailed} />;
  if (type === "application/pdf") {
    return (
      <Suspense fallback={<Loading />}>
        <PdfPreview src={src} onError={onError} />
      </Suspense>
    );
  }
  return (
    <Notice
      icon={IconEyeOff}
      title={failed ? "This file could not be shown" : "No preview for this kind of file"}
      text={formatSize(item.size ?? 0)}
    >
      <Button component="a" href={downloadUrl(addresses, item)} download>
        Download
      </Button>
    </Notice>
  );
}

const previewBytes = 512_000;

/** Reads text as people save it: by its byte-order mark, else as UTF-8, else as Windows-1252. */
function decode(bytes: Uint8Array): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: !marked }).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function TextPreview({ src, size, onError }: { src: string; size: number; onError: (failed: true) => void }): ReactNode {
  const [text, setText] = useState<string>();
  useEffect(() => {
    const abort = new AbortController();
    fetch(src, { signal: abort.signal, headers: size > previewBytes ? { Range: `bytes=0-${previewBytes - 1}` } : {} })
      .then(async (response) => (response.ok ? setText(decode(new Uint8Array(await response.arrayBuffer()))) : onError(true)))
      .catch(() => !abort.signal.aborted && onError(true));
    return () => abort.abort();
  }, [src, size, onError]);
  if (text === undefined) return <Loading />;
  return (
    <pre>
      {text}
      <Text span display="block" c="dimmed" size="sm">
        {size === 0 && "This file is empty."}
        {size > previewBytes &&
          `\nThis is the first ${formatSize(previewBytes)} of ${formatSize(size)}. Download the file to read the rest.`}
      </Text>
    </pre>
  );
}
