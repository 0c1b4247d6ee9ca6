import type { FetcherParams } from "@graphiql/toolkit";
import { type ExecutionResult, type OperationDefinitionNode, print } from "graphql";

/** Whether the operation declares $file as an Upload. */
export function takesFile(operation: OperationDefinitionNode): boolean {
  const variables = operation.variableDefinitions ?? [];
  return variables.some(({ variable, type }) => variable.name.value === "file" && /^Upload!?$/.test(print(type)));
}

/** Opens the browser's file dialog. Resolves to undefined if that is dismissed. */
export function chooseFile(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file" });
    input.addEventListener("change", () => resolve(input.files?.[0]));
    input.addEventListener("cancel", () => resolve(undefined));
    input.click();
  });
}

/** Sends a GraphQL multipart request with the file as $file. A $path that ends with a slash gets the file's name added. */
export async function upload(url: string, params: FetcherParams, file: File, headers?: Record<string, string>): Promise<ExecutionResult> {
  const variables: Record<string, unknown> = { ...params.variables, file: null };
  if (typeof variables.path === "string" && variables.path.endsWith("/")) variables.path += file.name;
  const body = new FormData();
  body.append("operations", JSON.stringify({ ...params, variables }));
  body.append("map", JSON.stringify({ file: ["variables.file"] }));
  body.append("file", file);
  const response = await fetch(url, { method: "POST", headers, body });
  return response.json();
}
