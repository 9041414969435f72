// Importing NEC decks and GDSII layouts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import { button, chooseFile, dropFile, field, fromMenu, heading, openLab, savedScenario } from "./support/lab.js";
import { PAIR } from "./support/scenes.js";

const DECK = "CM Back yard\nGW 1 11 0 -5 9 0 5 9 #12\nGE 1\nGN 3 0 0 0 13 .005\nEX 0 1 6 0 1 0\nFR 0 1 0 0 14.2\n";

/** A record of GDSII, with its type and its data in hexadecimal. */
const record = (type, data = "") => (4 + data.length / 2).toString(16).padStart(4, "0") + type + data;
const corners = [0, 0, 2000, 0, 0, 1000, 0, 0].map((nm) => nm.toString(16).padStart(8, "0")).join("");
const triangle = (layer) =>
  [record("0800"), record("0d02", layer), record("0e02", "0000"), record("1003", corners), record("1100")].join("");
const LAYOUT = [
  ...[record("0002", "0258"), record("0102", "00".repeat(24)), record("0206", "4c00")],
  ...[record("0305", "3e4189374bc6a7f03944b82fa09b5a54"), record("0502", "00".repeat(24)), record("0606", "4100")],
  ...[triangle("0001"), triangle("0002"), triangle("0002"), record("0700"), record("0400")],
].join("");

test("a layout asks for its layer, and a dropped deck is refused by line or opens after its warning", async (t) => {
  const { page } = await openLab(t, PAIR);
  const choose = () => fromMenu(page, "File", "Import a NEC deck or GDSII…");
  await chooseFile(page, choose, "chip.gds", Buffer.from(LAYOUT, "hex"));
  await page.getByRole("combobox", { name: "Layer" }).selectOption({ label: "2/0: 2 shapes" });
  await field(page, "Thickness").fill("thin");
  await button(page, "Open as a new scene").click();
  await page.getByText('"thin" is not a length').waitFor();
  assert.deepEqual(await seriousFindings(page), []);
  await field(page, "Thickness").fill("");
  await button(page, "Open as a new scene").click();
  await heading(page, "chip, 2/0");
  assert.equal((await savedScenario(page)).objects.length, 2);

  await dropFile(page, "yard.nec", `${DECK}TL 1 1 1 6 50\n`);
  await page.getByText("line 7: the TL card").waitFor();
  await dropFile(page, "yard.txt", DECK);
  await page.getByText("MININEC ground becomes real soil").waitFor();
  await button(page, "Open as a new scene").click();
  await heading(page, "Back yard");
  assert.deepEqual(Object.keys((await savedScenario(page)).monitors), ["far", "feed"]);
});
