import "react-pdf/dist/Page/TextLayer.css";
import { Box } from "@mantine/core";
import { useElementSize, useInViewport } from "@mantine/hooks";
import worker from "pdfjs-dist/build/pdf.worker.min.mjs?url";
import { type ReactNode, useState } from "react";
import { Document, Page, pdfjs } from "react-pdf";
import { Loading } from "../ui/states";

// The browser's own viewer will not run in the sandbox that all content is sent with, and phones have none.
pdfjs.GlobalWorkerOptions.workerSrc = worker;
// The standard fonts, which a PDF need not embed, are drawn with the system's own.
const options = { isEvalSupported: false, useWasm: false, useSystemFonts: true };

export default function PdfPreview({ src, onError }: { src: string; onError: () => void }): ReactNode {
  const [pages, setPages] = useState(0);
  const { ref, width } = useElementSize();
  return (
    <Box ref={ref} w="100%" h="fit-content" maw={860} mx="auto">
      <Document
        file={src}
        options={options}
        loading={<Loading />}
        onLoadSuccess={({ numPages }) => setPages(numPages)}
        onLoadError={onError}
      >
        {Array.from({ length: pages }, (_, index) => index + 1).map((number) => (
          <PageInView key={number} number={number} width={width} />
        ))}
      </Document>
    </Box>
  );
}

/** Draws a page only while it is in view, so that a long document takes little memory. */
function PageInView({ number, width }: { number: number; width: number }): ReactNode {
  const { ref, inViewport } = useInViewport();
  const [shape, setShape] = useState(Math.SQRT2);
  return (
    <Box ref={ref} h={width * shape} mb="md" bg="white">
      {inViewport && (
        <Page
          pageNumber={number}
          width={width}
          renderAnnotationLayer={false}
          loading=""
          onLoadSuccess={(page) => setShape(page.height / page.width)}
        />
      )}
    </Box>
  );
}
