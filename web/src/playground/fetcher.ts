import { createGraphiQLFetcher, type Fetcher } from "@graphiql/toolkit";
import { GraphQLError, getOperationAST, parse } from "graphql";
import { chooseFile, takesFile, upload } from "./upload";

const url = `${location.origin}/graphql`;

const send = createGraphiQLFetcher({ url, subscriptionUrl: url.replace(/^http/, "ws"), enableIncrementalDelivery: false });

/** Sends subscriptions over a WebSocket, asks for a file where the operation declares $file, and posts the rest as JSON. */
export const fetcher: Fetcher = async (given, options) => {
  // GraphiQL's own parse lags behind the editor: just after a switch of tabs it still names the last tab's operation.
  const documentAST = parse(given.query);
  const operation = getOperationAST(documentAST) ?? getOperationAST(documentAST, given.operationName);
  const params = { ...given, operationName: operation?.name?.value };
  if (!operation || !takesFile(operation)) return send(params, { ...options, documentAST });
  const file = await chooseFile();
  if (!file) return { errors: [new GraphQLError("No file was chosen, so nothing was sent.")] };
  return upload(url, params, file, options?.headers);
};
