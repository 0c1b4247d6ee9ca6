import { useMemo } from "react";
import { useSearchParams } from "react-router";
import type { Sort } from "./sorting";

const sortFields: Sort["field"][] = ["name", "size", "updatedAt"];

/** The order is part of the address, so that it survives a reload. */
export function useSort(fallback?: Sort): [Sort | undefined, (sort: Sort) => void] {
  const [parameters, setParameters] = useSearchParams();
  const field = sortFields.find((candidate) => candidate === parameters.get("sort"));
  const descending = parameters.has("desc");
  const sort = useMemo(() => (field ? { field, descending } : fallback), [field, descending, fallback]);
  const setSort = (next: Sort) => {
    const kept = [...parameters].filter(([name]) => name !== "sort" && name !== "desc");
    setParameters([...kept, ["sort", next.field], ...(next.descending ? [["desc", ""] as [string, string]] : [])], { replace: true });
  };
  return [sort, setSort];
}
