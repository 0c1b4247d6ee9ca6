import { defineConfig } from "vite";

export default defineConfig({
  build: {
    // /assets/ is one of the server's own routes.
    assetsDir: "static",
    // Each page is an entry here, with its code in a directory of its own under src.
    rolldownOptions: {
      input: { playground: "playground.html" },
      // Libraries mark modules with "use client", which means nothing without server rendering.
      checks: { moduleLevelDirective: false },
    },
    // The playground's editor is one large chunk, which no other page loads.
    chunkSizeWarningLimit: 3500,
    reportCompressedSize: false,
    license: { fileName: "licenses.txt" },
  },
  worker: { format: "es" },
  css: {
    postcss: {
      plugins: [
        {
          // GraphiQL inlines its text fonts, for which the system has good ones, and a second copy of the editor icons.
          postcssPlugin: "drop-graphiql-fonts",
          AtRule: {
            "font-face": (rule) => {
              if (rule.toString().includes("data:font/")) rule.remove();
            },
          },
        },
      ],
    },
  },
});
