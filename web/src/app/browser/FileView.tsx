import { useQuery } from "@apollo/client/react";
import { Button, Text } from "@mantine/core";
import { IconArrowLeft, IconEyeOff, IconInfoCircle } from "@tabler/icons-react";
import { lazy, type ReactNode, Suspense, use, useEffect, useState } from "react";
import { useNavigate } from "react-router";
import { contentUrl } from "../api/credentials";
import { useSession } from "../api/session";
import { DetailsPanel, useDetailsOpen } from "../details/DetailsPanel";
import { graphql } from "../gql";
import { AddressContext, downloadUrl, type Item } from "../resources/item";
import { IconButton } from "../ui/controls";
import { formatSize } from "../ui/format";
import { Loading, Notice } from "../ui/states";
import { actionsFor } from "./actions";
import { useActionKeys } from "./Browser";
import { ActionButtons, Toolbar } from "./Toolbar";
import { useLiveFile } from "./useFolderRows";

const PdfPreview = lazy(() => import("./PdfPreview"));

const parentQuery = graphql(`
  query Parent($id: String!) {
    resource(path: $id) { id parent { id path } }
  }
`);

export function FileView({ item }: { item: Item }): ReactNode {
  const navigate = useNavigate();
  const addresses = use(AddressContext);
  const [detailsOpen, setDetailsOpen] = useDetailsOpen();
  const actions = actionsFor([item], addresses, !!useSession().me);
  const above = useQuery(parentQuery, { variables: { id: item.id } }).data?.resource?.parent;
  const parent = above && addresses.covers(above.path) ? above : undefined;
  const up = () => parent && navigate(addresses.page(parent.path));
  useLiveFile(parent?.id, item.id);
  // Once it is in the trash there is nothing left to show here.
  const offered = actions.map((action) => (action.key === "Delete" ? { ...action, run: () => [action.run(), up()] } : action));
  useActionKeys([...offered, { label: "Back", icon: IconArrowLeft, key: "Escape", run: up }]);
  return (
    <>
      <div className="column">
        <Toolbar
          end={
            <IconButton label="Details panel" icon={IconInfoCircle} pressed={detailsOpen} onClick={() => setDetailsOpen(!detailsOpen)} />
          }
        >
          {parent && <IconButton label="Back to the folder" icon={IconArrowLeft} onClick={up} />}
          <ActionButtons actions={offered} />
        </Toolbar>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
        <section className="preview" aria-label="Preview" tabIndex={0}>
          <Preview key={item.etag} item={item} />
        </section>
      </div>
      <DetailsPanel item={item} />
    </>
  );
}

function Preview({ item }: { item: Item }): ReactNode {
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
