// Where work is kept: the move from version 1, several tabs, and storage that is full.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, field, fromMenu, heading, openLab, savedScenario, type } from "./support/lab.js";
import { PAIR } from "./support/scenes.js";

/** Runs in a page. */
function fillStorage() {
  Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
    throw new DOMException("full", "QuotaExceededError");
  };
}

test("work stored in version 1 moves whole into the database, and two tabs keep both their versions", async (t) => {
  const { page, site } = await openLab(t);
  const older = { ...PAIR, title: "Older", view: { scale: "db" } };
  await page.evaluate(
    ([older, latest]) => {
      localStorage.setItem("huygens.v1.work.3-4", JSON.stringify({ saved: 1, scenario: older }));
      localStorage.setItem("huygens.v1.work.1-2", JSON.stringify({ saved: 2, scenario: latest }));
      localStorage.setItem("huygens.v1.work.broken", "{");
    },
    [older, PAIR],
  );
  const tabs = [page, await page.context().newPage()];
  for (const tab of tabs) {
    await tab.goto(site.url);
    await button(tab, "Continue").click();
  }
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), ["huygens.v1.work.broken"]);
  for (const [index, tab] of tabs.entries())
    await tab.getByRole("slider", { name: "Lag" }).fill(String(10 + 10 * index));
  for (const [index, tab] of tabs.entries()) {
    await tab.reload();
    await heading(tab, "Pair");
    assert.equal((await savedScenario(tab)).parameters.lag.value, 10 + 10 * index);
  }
  await button(page, "Gallery").click();
  await button(page, /^Older/).click();
  await heading(page, "Older");
  assert.deepEqual(await savedScenario(page), older);
});

test("with storage full the page never says that work is kept, and holds it while it is open", async (t) => {
  const { page } = await openLab(t);
  await page.evaluate(fillStorage);
  await page.getByRole("slider", { name: "Elements" }).fill("3");
  await page.getByText("This browser will not keep your work").waitFor();
  await fromMenu(page, "New", "2D scene");
  await page.getByText(/^“.*” is not kept$/).waitFor();
  assert.equal(await page.getByText("are kept").count(), 0);
  await button(page, "Go back").click();
  assert.equal(await page.getByRole("slider", { name: "Elements" }).inputValue(), "3");
});

test("new scenes have titles of their own, and keep their frequency when their far field goes", async (t) => {
  const { page } = await openLab(t);
  await fromMenu(page, "New", "2D scene");
  await heading(page, "My 2D scene");
  await field(page, "Value of Frequency").fill("2.5");
  await fromMenu(page, "New", "2D scene");
  await heading(page, "My 2D scene 2");
  await page.reload();
  await heading(page, "My 2D scene 2");
  await page.goBack();
  await heading(page, "My 2D scene");
  const { parameters, waveform } = await savedScenario(page);
  assert.deepEqual([parameters.f.value, waveform.frequency], [2.5, "f"]);
});

test("a tab never overwrites what another stored, be the scene new, a copy, or edited as the page is left", async (t) => {
  const { page, site } = await openLab(t);
  const notice = page.getByText("Another tab changed this scene");
  const stored = async (tab) => {
    await tab.reload();
    return (await savedScenario(tab)).parameters.f.value;
  };
  const other = await page.context().newPage();
  const editElsewhere = async (value) => {
    await other.goto("about:blank");
    await other.goto(page.url());
    await type(other, "Value of Frequency", String(value));
    assert.equal(await stored(other), value);
  };
  await fromMenu(page, "New", "2D scene");
  await heading(page, "My 2D scene");
  await type(page, "Value of Frequency", "2");
  await page.waitForURL(/#work=/);
  await savedScenario(page);
  for (const value of [2.5, 3.5]) {
    await editElsewhere(value);
    await type(page, "Value of Frequency", String(value + 0.25));
    await notice.waitFor();
    await page.getByRole("slider", { name: "Frequency" }).fill("1.5");
    await button(page.getByRole("alert"), "Close").click();
    assert.equal(await stored(other), value);
  }
  assert.equal(await stored(page), 1.5);

  // While a slow server answers, the page that is being left has time to store its copy, but not to change its address.
  for (const [delay, theirs, ours] of [
    [0, 3, 1.75],
    [600, 4, 1.25],
  ]) {
    await editElsewhere(theirs);
    await page.route(site.url, (route) => setTimeout(() => route.continue(), delay), { times: 1 });
    await field(page, "Value of Frequency").fill(String(ours));
    await page.reload();
    await notice.waitFor();
    assert.deepEqual([await stored(page), await stored(other)], [ours, theirs]);
  }
});

test("after leaving is called off, a copy leaves nothing behind that leads the other tab to it", async (t) => {
  const { page, site } = await openLab(t, { ...PAIR, stop: { steps: 40 } });
  const other = await page.context().newPage();
  await other.goto(`${site.url}#work=first`);
  await type(other, "Value of Lag", "20");
  await other.reload();
  await heading(other, "Pair");

  await field(page, "Value of Lag").fill("30");
  await page.evaluate(() => dispatchEvent(new Event("beforeunload")));
  await page.getByText("Another tab changed this scene").waitFor();
  await button(page.getByRole("alert"), "Close").click();
  await other.reload();
  assert.equal(await field(other, "Value of Lag").inputValue(), "20");
});
