import type { ComponentChildren } from "preact";
import common from "text:common";
import { useLoaded } from "./hooks";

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
