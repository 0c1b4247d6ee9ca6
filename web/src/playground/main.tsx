import "graphiql/setup-workers/vite";
import "graphiql/style.css";
import "./playground.css";
import { GraphiQL } from "graphiql";
import { createRoot } from "react-dom/client";
import { examples } from "./examples";
import { fetcher } from "./fetcher";

const root = document.getElementById("root");
if (!root) throw new Error("the page has no #root");

createRoot(root).render(
  <GraphiQL
    fetcher={fetcher}
    defaultTabs={examples}
    defaultEditorToolsVisibility="variables"
    // Operations hold passwords, which must not outlive the browser's tab as they would in localStorage.
    storage={sessionStorage}
  >
    <GraphiQL.Logo>Sharetree</GraphiQL.Logo>
  </GraphiQL>,
);
