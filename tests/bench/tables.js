// The benchmark's tables. Each yields its titles and then its rows.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inProcess, native, onCard, onRanks } from "./measure.js";

const here = (file) => join(import.meta.dirname, file);
const within = (folder) => readdirSync(here(folder)).map((file) => here(`${folder}/${file}`));
const nameOf = (file) => basename(file, ".json");
const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const [SMALL, LENS, SPHERE, PLASMON] = ["small", "lens", "sphere", "plasmon"].map((name) => here(`${name}.json`));
const SCENES = [SMALL, LENS, SPHERE, PLASMON];

/** Million cell updates a second. */
const rateOf = ({ cells, steps, seconds }) => (cells * steps) / seconds / 1e6;
const whole = (number) => (Number.isFinite(number) ? number.toFixed(0) : "");
const times = (ratio) => (Number.isFinite(ratio) ? `${ratio.toFixed(1)}×` : "");
const percent = (share) => `${whole(100 * share)} %`;
const perCell = ({ bytes, cells }) => whole(bytes / cells);

/** For each measurement, the run with the median `by`. They take turns, so that a slow spell falls on all alike. */
async function medians({ rounds }, measurements, by = rateOf) {
  const runs = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) runs[index].push((await measure?.()) ?? {});
  }
  return runs.map((list) => list.toSorted((a, b) => by(a) - by(b))[list.length >> 1]);
}

/**
 * For runs that take every core. Within two seconds of a run's end a virtual machine hands its memory back, and the
 * host takes up to a tenth of a second from the cores for that.
 */
const rested = (measure) => () => sleep(2500).then(measure);

/** Two at once, as one run with the sum of their rates. */
async function twice(measure) {
  const [first, second] = await Promise.all([measure(), measure()]);
  return { ...first, seconds: 1 / (1 / first.seconds + 1 / second.seconds) };
}

function variant({ scratch }, name, scene) {
  writeFileSync(join(scratch, `${name}.json`), JSON.stringify(scene));
  return join(scratch, `${name}.json`);
}

/** The same bodies in a domain with `factor` times the cells, absorber included. */
function enlarged(scene, factor) {
  const { size, cell } = scene.domain;
  const side = (length) => cell * (Math.round((length / cell + 20) * factor ** (1 / size.length)) - 20);
  const steps = 32 * Math.max(4, Math.round(scene.stop.steps / factor / 32));
  return { ...scene, domain: { ...scene.domain, size: size.map(side) }, stop: { steps } };
}

async function* speed(bench, files = SCENES) {
  yield ["Scene", bench.peerName, "Native", "Over the peer", "Chromium", "Over the peer", "Native bytes a cell"];
  for (const file of files) {
    const runs = await medians(bench, [() => bench.peer?.(file), () => native(file), () => bench.browser.run(file)]);
    const [peer, own, browser] = runs.map(rateOf);
    yield [
      nameOf(file),
      whole(peer),
      whole(own),
      times(own / peer),
      whole(browser),
      times(browser / peer),
      perCell(runs[1]),
    ];
  }
}

async function* threads(bench, files = SCENES) {
  yield ["Scene", "Where", "One thread", "Two runs together", "Two threads", "Share"];
  for (const file of files) {
    for (const [name, run] of [
      ["Native", native],
      ["Chromium", bench.browser.run],
    ]) {
      const onBothCores = [() => twice(() => run(file)), () => run(file, 2)].map(rested);
      const runs = await medians(bench, [() => run(file), ...onBothCores]);
      const rates = runs.map(rateOf);
      yield [nameOf(file), name, ...rates.map(whole), percent(rates[2] / rates[1])];
    }
  }
}

async function* scale(bench, files = SCENES) {
  yield ["Scene", "Rate", "With ten times the cells", "Share", "Bytes a cell", "With ten times the cells"];
  for (const file of files) {
    const large = variant(bench, "large", enlarged(read(file), 10));
    const runs = await medians(bench, [() => native(file), () => native(large)]);
    const rates = runs.map(rateOf);
    yield [nameOf(file), ...rates.map(whole), percent(rates[1] / rates[0]), ...runs.map(perCell)];
  }
}

/** A short pulse, which has gone after a twentieth of the run, beside a wave that stays. */
async function* decay(bench) {
  yield ["Scene", "Where", "Driven", "Decayed", "Share"];
  const scene = { ...read(SMALL), monitors: {}, stop: { steps: 32_000 } };
  const cube = { ...scene, domain: { size: [100, 100, 100], cell: 5 }, stop: { steps: 4000 } };
  cube.sources = [{ type: "point", position: [3, 2, 1] }];
  for (const [name, own] of [
    ["2D", scene],
    ["3D", cube],
  ]) {
    const files = ["continuous", "pulse"].map((type) =>
      variant(bench, type, { ...own, waveform: { type, frequency: 5 } }),
    );
    for (const [where, run] of [
      ["Native", native],
      ["Chromium", bench.browser.run],
    ]) {
      const rates = (
        await medians(
          bench,
          files.map((file) => () => run(file)),
        )
      ).map(rateOf);
      yield [name, where, ...rates.map(whole), percent(rates[1] / rates[0])];
    }
  }
}

async function* live(bench, files = SCENES) {
  yield ["Scene", "Threads", "Unseen", "Drawn live", "Share", "Longest stall of the page, ms"];
  for (const file of files) {
    // Long enough for the page's start not to count.
    const long = variant(bench, "long", { ...read(file), title: "Live", stop: { steps: 8 * read(file).stop.steps } });
    const { threads } = await bench.browser.watch(long);
    const runs = await medians(bench, [() => bench.browser.run(long, threads), () => bench.browser.watch(long)]);
    const rates = runs.map(rateOf);
    yield [nameOf(file), threads, ...rates.map(whole), percent(rates[1] / rates[0]), whole(runs[1].pause)];
  }
}

/** The peer takes minutes, so it runs once. */
async function* answer(bench, files = within("answer")) {
  yield ["Scene", `${bench.peerName}, seconds`, "Native", "Sooner by", "Chromium", "Sooner by"];
  for (const file of files) {
    const peer = await bench.peer?.(file);
    const own = await medians(bench, [() => native(file), () => bench.browser.run(file)], ({ wall }) => wall);
    yield [nameOf(file), whole(peer?.wall), ...own.flatMap(({ wall }) => [wall.toFixed(1), times(peer?.wall / wall)])];
  }
}

async function* openems(bench) {
  yield ["Scene", "openEMS", "Native", "Over openEMS", "Chromium", "Over openEMS"];
  const peer = () => inProcess("/usr/bin/python3", here("openems_driver.py"), SPHERE);
  const [other, ...own] = (await medians(bench, [peer, () => native(SPHERE), () => bench.browser.run(SPHERE)])).map(
    rateOf,
  );
  yield ["sphere", whole(other), ...own.flatMap((rate) => [whole(rate), times(rate / other)])];
}

/** For a cell of the Yee grid and its absorber: operations, bytes loaded and stored, and bytes if it came from memory. */
function leastWork({ domain: { size, cell } }) {
  const [plain, absorbed] = size.length === 2 ? [[11, 52, 24], 2] : [[30, 144, 48], 4];
  const layers = size.reduce((sum, length) => sum + 20 / (length / cell + 20), 0);
  return [5, 24, 8].map((each, index) => plain[index] + each * absorbed * layers);
}

/** Surfaces, sources and monitors do not count. */
async function* limits(bench, files = SCENES) {
  const { flops, caches, bytes } = JSON.parse(execFileSync(process.env.HUYGENS_MACHINE));
  const [peak, first, second, memory] = [flops, ...caches, bytes].map((limit) => whole(limit / 1e9));
  yield [
    "Scene",
    `Of the peak of ${peak} GFLOP/s`,
    `Of the first cache's ${first} GB/s`,
    `Of the second's ${second} GB/s`,
    `Of the memory's ${memory} GB/s`,
  ];
  for (const file of files) {
    const rate = 1e6 * rateOf((await medians(bench, [() => native(file)]))[0]);
    const [operations, touched, moved] = leastWork(read(file));
    const shares = [operations / flops, ...caches.map((limit) => touched / limit), moved / bytes];
    yield [nameOf(file), ...shares.map((each) => percent(rate * each))];
  }
}

/** How much of the shared cache each of two busy cores can count on. */
async function* cache(bench) {
  yield ["MB for each core", "One thread, GB/s", "Two threads", "Share"];
  for (const megabytes of ["1", "2", "4", "16"]) {
    const measure = (threads) => () => Number(execFileSync(process.env.HUYGENS_MACHINE, [megabytes, threads]));
    const [one, two] = await medians(bench, ["1", "2"].map(measure), Number);
    yield [megabytes, whole(one / 1e9), whole(two / 1e9), percent(two / one / 2)];
  }
}

/** The halo's cost is what two ranks on a thin periodic slab take longer than two runs of half of it. */
async function* ranks(bench, files = [SPHERE]) {
  yield [
    "Scene",
    "Two runs together",
    "Two ranks",
    "Share",
    "MB of one run",
    "MB of a rank",
    "Halo, ns a cell of a cut and step",
  ];
  const slab = (planes) => {
    const domain = { size: [900, 900, 5 * planes], cell: 5, boundaries: { z: "periodic" } };
    const sources = [{ type: "point", position: [3, 2, 1] }];
    const waveform = { type: "continuous", frequency: 5 };
    return variant(bench, `slab-${2 * planes}`, {
      ...read(SMALL),
      domain,
      sources,
      waveform,
      monitors: {},
      stop: { steps: 1600 },
    });
  };
  for (const [part, file] of [...files.map((own) => [own, own]), [slab(8), slab(16)]]) {
    const runs = await medians(bench, [() => twice(() => native(part)), () => onRanks(file, 2)].map(rested));
    const rates = runs.map(rateOf);
    // Each rank has two cuts, and the slab is 16 planes thick.
    const halo = part === file ? "" : ((1e3 * 16 * (1 / rates[1] - 1 / rates[0])) / 2).toFixed(1);
    const megabytes = runs.map(({ bytes }) => (part === file ? whole(bytes / 1e6) : ""));
    yield [
      part === file ? nameOf(file) : "slab",
      ...rates.map(whole),
      percent(rates[1] / rates[0]),
      ...megabytes,
      halo,
    ];
  }
}

async function* size(bench, files = within("size")) {
  yield ["Scene", "Where", "Threads", "Cells", "Steps", "Seconds to the result", "Peak MB", "Bytes a cell"];
  for (const file of files) {
    for (const [name, run] of [
      ["Native", native],
      ["Chromium", bench.browser.run],
    ]) {
      const figures = (own) => [
        own.threads,
        own.cells,
        own.steps,
        own.wall.toFixed(1),
        whole(own.bytes / 1e6),
        perCell(own),
      ];
      // A scene may be there to show that only the command line has room for it.
      const refusal = (error) => [error.message.split("\n").slice(0, 2).join(" ")];
      yield [nameOf(file), name, ...(await run(file, 2).then(figures, refusal))];
    }
  }
}

/** A card that is slower than this in a short run of `lens` is software, and would take an hour over the scenes. */
const MIN_CARD_RATE = 30;

async function* gpu(bench, files = SCENES) {
  yield ["Scene", "Where", "Processor, all cores", "Graphics card", "Over the processor", "The card's steps"];
  const short = (file) => variant(bench, "short", { ...read(file), stop: { steps: 32 } });
  for (const [name, run, card] of [
    ["Native", native, onCard],
    ["Chromium", bench.browser.run, (file) => bench.browser.run(file, 1, "gpu")],
  ]) {
    const isSlow = rateOf(await card(short(LENS))) < MIN_CARD_RATE;
    for (const file of files) {
      const both = [() => run(file, availableParallelism()), () => card(isSlow ? short(file) : file)];
      const [cpu, own] = await medians(isSlow ? { rounds: 1 } : bench, both);
      const cells = [rateOf(own).toFixed(1), `${(rateOf(own) / rateOf(cpu)).toPrecision(2)}×`, own.steps];
      yield [nameOf(file), name, whole(rateOf(cpu)), ...(own.backend === "gpu" ? cells : ["none", "", ""])];
    }
  }
}

async function* counts(bench, files) {
  yield ["Scene", "Operations", "Dispatches", "With all monitors", "Bytes a cell", "Sectors used", "Read back a step"];
  const vacuum = { ...read(SPHERE), objects: [], sources: [{ type: "point", position: [0, 0, 0] }], monitors: {} };
  const { size, cell } = vacuum.domain;
  const open = { ...vacuum, waveform: { type: "pulse", wavelength: 20 * cell } };
  const closed = { ...open, domain: { size: size.map((side) => side + 20 * cell), cell, boundaries: "pec" } };
  for (const file of files ?? [variant(bench, "vacuum in walls", closed), variant(bench, "vacuum", open), ...SCENES]) {
    const own = JSON.parse(execFileSync(process.env.HUYGENS_GPU_COUNTS, [file], { encoding: "utf8" }));
    const traffic = [whole(own.bytes_per_cell), percent(own.sector_use), whole(own.read_back_per_step)];
    yield [nameOf(file), own.operations, ...own.dispatches, ...traffic];
  }
}

export const TABLES = { speed, threads, gpu, counts, scale, decay, live, answer, openems, limits, cache, ranks, size };
