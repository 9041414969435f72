// Fluent as JavaScript, so that no parser is shipped. `plural` and `grouped` are those of src/ui/language.ts.
import { nodesOf } from "./catalogue.js";

const escaped = (text) => text.replace(/[\\`]|\$(?=\{)/g, "\\$&");
const keyOf = ({ key }) => key.name ?? key.value;
const TWO_WAY = ["true", "false", "none"];
const isPlural = ({ variants }) => !variants.some((variant) => TWO_WAY.includes(keyOf(variant)));

function choice(node) {
  const selector = expression(node.selector);
  const usual = node.variants.find((variant) => variant.default);
  const text = (key) => template((node.variants.find((variant) => keyOf(variant) === key) ?? usual).value);
  if (isPlural(node)) {
    const keys = new Set([...node.variants.map(keyOf), "other"]);
    return `plural(${selector}, { ${[...keys].map((key) => `${key}: ${text(key)}`).join(", ")} })`;
  }
  const isEmptiness = node.variants.some((variant) => keyOf(variant) === "none");
  return `(${selector} ? ${text("true")} : ${text(isEmptiness ? "none" : "false")})`;
}

function call({ id, arguments: { positional } }) {
  const [first, second] = positional.map(expression);
  if (id.name === "NUMBER") return `grouped(${first})`;
  if (id.name === "LOWER") return `${first}.toLowerCase()`;
  // As in crates/model/build.rs, the control character 1 stands round a path.
  if (id.name === "PATH") return `"\\x01" + ${first} + ${second ? `"[" + ${second} + "]" + ` : ""}"\\x01"`;
  throw new Error(`There is no function ${id.name}.`);
}

function expression(node) {
  if (node.type === "VariableReference") return `$${node.id.name}`;
  if (node.type === "SelectExpression") return choice(node);
  if (node.type === "FunctionReference") return call(node);
  if (node.type === "StringLiteral") return JSON.stringify(node.parse().value);
  throw new Error(`A ${node.type} is not supported.`);
}

/** A text as a template literal, in which each variable has its name in Fluent. */
export function template({ elements }) {
  const part = (element) => (element.expression ? `\${${expression(element.expression)}}` : escaped(element.value));
  return `\`${elements.map(part).join("")}\``;
}

export const variablesOf = (node) => [
  ...new Set([...nodesOf(node)].filter(({ type }) => type === "VariableReference").map(({ id }) => `$${id.name}`)),
];

/** An English message's arguments, with their types. If it has several, a comment like `($a, $b: number)` orders them. */
export function parametersOf(message) {
  const used = variablesOf(message);
  const listed = /^\((.*)\)$/m.exec(message.comment?.content ?? "")?.[1].split(", ") ?? used.slice(0, 1);
  const declared = new Map(listed.map((each) => each.split(": ")));
  if (String([...declared.keys()].sort()) !== String(used.toSorted())) {
    throw new Error(`${message.id.name} needs a comment that lists its arguments in order: # (${used.join(", ")})`);
  }
  const choices = [...nodesOf(message)].filter(({ type }) => type === "SelectExpression");
  return [...declared].map(([name, type = "string"]) => {
    const chosen = choices.find(({ selector }) => expression(selector) === name);
    if (!chosen) return { name, type };
    const isFlag = chosen.variants.some((variant) => keyOf(variant) === "true");
    return { name, type: isPlural(chosen) ? "number" : isFlag ? "boolean" : "string | undefined" };
  });
}

/** `source`, or its translation `own`, as a string or a function. */
export function valueOf(source, own = source) {
  const names = parametersOf(source).map(({ name }) => name);
  return (names.length > 0 ? `(${names.join(", ")}) => ` : "") + template(own.value);
}

export function typeOf(message) {
  const parameters = parametersOf(message).map(({ name, type }) => `${name.slice(1)}: ${type}`);
  return parameters.length > 0 ? `(${parameters.join(", ")}) => string` : "string";
}

/** Messages nested by the hyphens in their ids. The outermost keys are the groups. */
export function groupsOf(messages) {
  const groups = new Map();
  for (const [id, message] of messages) {
    const path = id.split("-");
    const inner = (parent, key) => parent.get(key) ?? parent.set(key, new Map()).get(key);
    path.slice(0, -1).reduce(inner, groups).set(path.at(-1), message);
  }
  return groups;
}

/** A group as an object's literal or type, with what `write` makes of each message. Keys from 0 make a list. */
export function literalOf(group, write) {
  if (!(group instanceof Map)) return write(group);
  const entries = [...group].map(([key, inner]) => [key, literalOf(inner, write)]);
  if (group.has("0")) return `[${entries.map(([, text]) => text).join(", ")}]`;
  return `{ ${entries.map((entry) => entry.join(": ")).join(", ")} }`;
}

/** Each wording that a text can come to: words at the even indices, and the names of variables at the odd ones. */
export function wordingsOf({ elements }) {
  const alternatives = ({ value, expression: node }) => {
    if (!node || node.type === "StringLiteral") return [[value ?? node.parse().value]];
    if (node.type === "SelectExpression") return node.variants.flatMap((variant) => wordingsOf(variant.value));
    return [node.id.name === "PATH" ? [node.arguments.positional[0].value] : ["", variablesOf(node)[0], ""]];
  };
  const joined = (start, [first, ...rest]) => [...start.slice(0, -1), start.at(-1) + first, ...rest];
  const extend = (starts, element) => starts.flatMap((start) => alternatives(element).map((end) => joined(start, end)));
  return elements.reduce(extend, [[""]]);
}
