/** The few methods of 2021 to 2023 that the page uses, for browsers that lack them. Others are left as they are. */

function polyfill(target: object, methods: object): void {
  for (const [name, value] of Object.entries(methods) as [string, unknown][]) {
    if (!(name in target)) Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

type List = unknown[];
type Test = (item: unknown, index: number) => unknown;

const lookups: ThisType<List> = {
  at(index: number) {
    return this[index < 0 ? this.length + index : index];
  },
  findLastIndex(test: Test) {
    let index = this.length - 1;
    while (index >= 0 && !test(this[index], index)) index--;
    return index;
  },
  findLast(test: Test) {
    return this[this.findLastIndex(test)];
  },
};

const copies: ThisType<List> = {
  toReversed() {
    return [...this].reverse();
  },
  toSorted(compare?: (a: unknown, b: unknown) => number) {
    return [...this].sort(compare);
  },
  toSpliced(...change: [number, number]) {
    const copy = [...this];
    copy.splice(...change);
    return copy;
  },
  with(index: number, item: unknown) {
    return this.toSpliced(index, 1, item);
  },
};

polyfill(Array.prototype, { ...lookups, ...copies });
polyfill(String.prototype, { at: Reflect.get(lookups, "at") as unknown });
polyfill(Object, { hasOwn: (object: object, key: string) => Object.prototype.hasOwnProperty.call(object, key) });
for (const target of [Path2D.prototype, CanvasRenderingContext2D.prototype]) {
  polyfill(target, { roundRect: Reflect.get(target, "rect") });
}
