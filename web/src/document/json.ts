/** Reading and changing a scenario as plain JSON. Changes copy only their own path, so all else stays as written. */

export type Path = readonly (string | number)[];
export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function getAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as JsonObject)[key];
  }
  return value;
}

/** A copy of `root` with `value` at `path`. `undefined` removes the key or the list item. */
export function setAt<T>(root: T, path: Path, value: unknown): T {
  const [key, ...rest] = path;
  if (key === undefined) return value as T;
  const child = setAt(getAt(root, [key]), rest, value);
  if (typeof key === "number") {
    const list: unknown[] = Array.isArray(root) ? [...root] : [];
    if (child === undefined) list.splice(key, 1);
    else list[key] = child;
    return list as T;
  }
  const object: JsonObject = { ...(isObject(root) ? root : {}), [key]: child };
  if (child === undefined) delete object[key];
  return object as T;
}

// A scenario may hold anything until the solver has checked it, so these readers never trust its shape.

export function textAt(root: unknown, path: Path): string {
  const value = getAt(root, path);
  return typeof value === "string" ? value : "";
}

export function listAt(root: unknown, path: Path): unknown[] {
  const value = getAt(root, path);
  return Array.isArray(value) ? value : [];
}

export function objectAt(root: unknown, path: Path): JsonObject {
  const value = getAt(root, path);
  return isObject(value) ? value : {};
}

/** Turns a refusal's place, such as `sources[0].position`, into a path. */
export function pathOfPlace(place: string): Path {
  return [...place.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map(([key, index]) => (index ? Number(index) : key));
}

/** `stem`, or the first of `stem2`, `stem3`… that `taken` lacks. */
export function freeKey(taken: JsonObject, stem: string): string {
  let key = stem;
  for (let suffix = 2; Object.hasOwn(taken, key); suffix++) key = `${stem}${suffix}`;
  return key;
}

/** A short hash. Scenes and storage hold its values, so it must not change. */
export function hashOf(text: string): string {
  let hash = 0;
  for (const letter of text) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return hash.toString(36);
}

/** JSON for people: whatever fits in `width` characters stays on one line. */
export function prettyJson(value: unknown, width = 100, indent = ""): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const list = Array.isArray(value);
  const items = Object.entries(value).map(
    ([key, item]) => (list ? "" : `${JSON.stringify(key)}: `) + prettyJson(item, width, inner),
  );
  const line = list ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (indent && !line.includes("\n") && indent.length + line.length <= width) return line;
  return `${list ? "[" : "{"}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${list ? "]" : "}"}`;
}
