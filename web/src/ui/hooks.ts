import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Size {
  width: number;
  height: number;
}

/** The element's size in CSS pixels; zero until it is laid out. */
export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) setSize({ width: Math.floor(entry.contentRect.width), height: Math.floor(entry.contentRect.height) });
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Whether the element is drawn in the dark scheme, whoever chose that: the system, the page or a host. */
export function useDark(element: RefObject<Element | null>): boolean {
  const [dark, setDark] = useState(false);
  useLayoutEffect(() => {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const read = () => {
      const scheme = element.current ? getComputedStyle(element.current).colorScheme : "";
      setDark(scheme.includes("dark") && (system.matches || !scheme.includes("light")));
    };
    const observer = new MutationObserver(read);
    const root = element.current?.getRootNode();
    observer.observe(root instanceof ShadowRoot ? root.host : document.documentElement, { attributes: true });
    system.addEventListener("change", read);
    read();
    return () => {
      observer.disconnect();
      system.removeEventListener("change", read);
    };
  }, [element]);
  return dark;
}

export interface Loaded<T> {
  value?: T;
  error?: unknown;
}

/** The outcome of the latest `load`. The one before stays until then, so that nothing flickers. */
export function useLoaded<T>(load: () => Promise<T> | undefined, inputs: readonly unknown[]): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    let current = true;
    Promise.resolve(load()).then(
      (value) => current && setLoaded({ value }),
      (error: unknown) => current && setLoaded({ error }),
    );
    return () => {
      current = false;
    };
  }, inputs);
  return loaded;
}

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** The last value that was there. */
export function useLastDefined<T>(value: T | undefined): T | undefined {
  const kept = useRef(value);
  kept.current = value ?? kept.current;
  return kept.current;
}
