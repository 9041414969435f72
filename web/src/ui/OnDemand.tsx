import type { ComponentChildren } from "preact";
import { useLoaded } from "./hooks";
import { common } from "./strings/common";

/** Shows what `load` gives, once its code has arrived. It loads once for each mounting. */
export function OnDemand({ load }: { load: () => Promise<ComponentChildren> }) {
  const { value, error } = useLoaded(load, []);
  if (!error) return <>{value}</>;
  return (
    <p class="field-error" role="alert">
      {common.notLoaded}
    </p>
  );
}
