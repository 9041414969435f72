import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { attempt } from "./storage";

export interface Size {
  width: number;
  height: number;
}

/** The element's size in CSS pixels; zero until it is laid out. */
export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    let frame = 0;
    const observer = new ResizeObserver(([entry]) => {
      if (!entry) return;
      const { width, height } = entry.contentRect;
      // What is then drawn may change sizes again. Within the same frame, a browser reports that as an error.
      frame = requestAnimationFrame(() => setSize({ width: Math.floor(width), height: Math.floor(height) }));
    });
    if (element.current) observer.observe(element.current);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [element]);
  return size;
}

/** How many times as large as its layout the element is drawn, as it is when presenting. */
export function magnificationOf(element: Element | null): number {
  return element?.clientWidth ? Math.round((10 * element.getBoundingClientRect().width) / element.clientWidth) / 10 : 1;
}

/** The pixels that a picture in the element should have along one of its layout. More than 2 cost more than they show. */
export function pixelRatioOf(element: Element | null): number {
  const magnification = magnificationOf(element);
  return Math.max(magnification, Math.min(magnification * devicePixelRatio, 2));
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

/** A state that outlasts a reload, in this tab alone. */
export function useTabFlag(key: string): [boolean, (isOn: boolean) => void] {
  const [isOn, setOn] = useState(() => Boolean(attempt(() => sessionStorage.getItem(key))));
  const set = (next: boolean) => {
    attempt(() => sessionStorage.setItem(key, next ? "on" : ""));
    setOn(next);
  };
  return [isOn, set];
}
