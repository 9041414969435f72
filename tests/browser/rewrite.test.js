// Carrying a change into a scenario's text. It needs no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bundleText } from "../../web/scripts/plugins.js";

const script = await bundleText("src/document/rewrite.ts", { format: "esm" });
const { readAtOnce, rewritten } = await import(`data:text/javascript,${encodeURIComponent(script)}`);

test("any change leaves a text that reads as the new scenario, with every comment at its top level", () => {
  let seed = 1;
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const object = (depth) => Object.fromEntries([..."abcd"].filter(() => below(3)).map((key) => [key, value(depth)]));
  const list = (depth) => Array.from({ length: below(4) }, () => value(depth));
  const value = (depth) => [() => below(3), () => "x, // y", list, object][below(depth > 0 ? 4 : 2)](depth - 1);
  const changed = (old) => {
    if (below(5) === 0) return value(2);
    if (Array.isArray(old)) return [...old.filter(() => below(5)).map(changed), ...(below(3) ? [] : list(1))];
    return typeof old === "object" ? changedObject(old) : old;
  };
  const changedObject = (old) => {
    const kept = Object.entries(old).flatMap(([key, item]) => (below(6) ? [[key, changed(item)]] : []));
    return { ...(below(3) ? {} : object(1)), ...Object.fromEntries(kept) };
  };
  const gap = () => ["", " ", "\n", " // note, one\n", "/* note, two */"][below(5)];
  const write = (item, between = gap) => {
    if (typeof item !== "object") return JSON.stringify(item);
    const isList = Array.isArray(item);
    const members = Object.entries(item).map(
      ([key, each]) => between() + (isList ? "" : `"${key}":`) + write(each) + between(),
    );
    return `${isList ? "[" : "{"}${members.join(",")}${members.length > 0 && below(4) === 0 ? "," : ""}${between()}${isList ? "]" : "}"}`;
  };
  const count = (text) => text.split("top").length;
  for (let round = 0; round < 3000; round++) {
    const base = { e: 1, ...object(3) };
    const [text, next] = [write(base, () => gap().replace("note", "top")), changedObject(base)];
    const result = rewritten({ text, base }, next);
    assert.deepEqual(readAtOnce(result), next, `${text}\n${result}`);
    assert.equal(count(result), count(text), `${text}\n${result}`);
  }
});
