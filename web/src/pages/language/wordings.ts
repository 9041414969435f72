/** Names and notes reach the page as English text, which is their key. Results have a fixed format with no codes. */
import type { Catalogue } from "./catalogue";

/** Variables by what they hold. The rest hold the user's own words, which are left alone. */
export const PHRASES = "solver reason cause cure detail warning band known fault treatment meaning taken column".split(
  " ",
);
const WORDS = ["number", "component", "mode"];
/** A number, or a phrase of the catalogue. Without this test "Failed to fetch" would be a range, "{ $first } to { $last }". */
const PLACES = ["first", "last", "from", "to", "value", "place", "line", "lines", "below", "above"];

const escaped = (words: string) => words.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** What is not in the catalogue comes back as it is. */
export function wordingTranslator(wordings: Catalogue["wordings"]): (english: string) => string {
  const patterns = wordings
    .map(([parts, write]) => ({
      pattern: new RegExp(`^${parts.map((part, at) => (at % 2 ? "(.*)" : escaped(part))).join("")}$`),
      names: parts.filter((_, at) => at % 2).map((name) => name.slice(1)),
      words: parts.filter((_, at) => at % 2 === 0).join("").length,
      write,
    }))
    // What is certain comes first.
    .sort((a, b) => Math.sign(a.names.length) - Math.sign(b.names.length) || b.words - a.words);

  function known(english: string): string | undefined {
    for (const { pattern, names, write } of patterns) {
      const found = pattern.exec(english)?.slice(1);
      const values = found?.map((value, at) => valueOf(names[at] ?? "", value));
      if (values?.every((value) => value !== undefined)) {
        return write(Object.fromEntries(names.map((name, at) => [name, values[at]])));
      }
    }
    return undefined;
  }

  /** None if it cannot be what the variable holds, as "Amplitude of Ez at 1 GHz" has no component "Ez at 1 GHz". */
  function valueOf(name: string, value: string): string | undefined {
    const isWord = !value.includes(" ");
    if (name === "label") return labelled(value) ?? (isWord ? value : undefined);
    if (WORDS.includes(name)) return isWord ? value : undefined;
    if (PLACES.includes(name)) return known(value) ?? (/^-?\d/.test(value) ? value : undefined);
    return PHRASES.includes(name) ? (known(value) ?? value) : value;
  }

  /** A label may begin with its monitor's name. */
  function labelled(english: string): string | undefined {
    const [, monitor, label = ""] = /^(.*: )(.*)$/.exec(english) ?? [];
    const own = known(english);
    if (own !== undefined || monitor === undefined) return own;
    const rest = known(label);
    return rest && monitor + rest;
  }

  return (english) => labelled(english) ?? english;
}
