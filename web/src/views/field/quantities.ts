import text from "text:quantity";
import type { Quantity } from "../../solver/session";

const DERIVED = { intensity: "|E|²", energy: "u", power_flow: "|S|" };
const isDerived = (name: string): name is keyof typeof DERIVED => Object.hasOwn(DERIVED, name);

export const isQuantity = (name: string): name is Quantity => isDerived(name) || /^[EH][xyz]$/.test(name);
export const quantitySymbol = (quantity: Quantity) => (isDerived(quantity) ? DERIVED[quantity] : quantity);
export const quantityName = (quantity: Quantity) => (isDerived(quantity) ? text[quantity] : text.component(quantity));
