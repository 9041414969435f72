import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";

/** Drawing what a throttled signal holds may take one part in this many of the time. */
const TIME_SHARE = 10;

/**
 * Follows `source`, but while `isBusy` only every so many milliseconds, and more rarely if its effects are slow. On a
 * machine with few cores and no graphics processor, drawing would otherwise take the solver's time.
 */
export function useThrottled<T>(
  source: ReadonlySignal<T>,
  milliseconds: number,
  isBusy: (value: T) => boolean,
): ReadonlySignal<T> {
  const shown = useMemo(() => signal(source.peek()), [source]);
  useEffect(() => {
    let [due, timer] = [0, 0];
    const show = () => {
      const start = performance.now();
      shown.value = source.peek();
      due = start + Math.max(milliseconds, TIME_SHARE * (performance.now() - start));
    };
    const stop = source.subscribe((value) => {
      clearTimeout(timer);
      if (isBusy(value)) timer = setTimeout(show, due - performance.now());
      else shown.value = value;
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [source]);
  return shown;
}

/** A signal that changes only when its value, as JSON, does. */
export function deepComputed<Value>(read: () => Value) {
  const written = computed(() => JSON.stringify([read()]));
  return computed(() => (JSON.parse(written.value) as [Value | null])[0] ?? undefined);
}
