/** Saves `content` as a file. */
export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  // Safari reads the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** A file name made of the letters and digits in `title`. */
export function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["huygens"];
  return `${words.join("-").slice(0, 80)}.${extension}`;
}

export function downloadText(title: string, extension: string, type: string, text: string): void {
  download(fileName(title, extension), new Blob([text], { type }));
}

/** Without a byte-order mark, Excel reads all but ASCII in the system's code page. */
export const forSpreadsheets = (csv: string) => (/[^\0-\x7f]/.test(csv) ? `\ufeff${csv}` : csv);

export function downloadCsv(title: string, csv: string): void {
  downloadText(title, "csv", "text/csv", forSpreadsheets(csv));
}

/** Asks for a file and hands it to `onFile`. */
export function chooseFile(accept: string, onFile: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) onFile(file);
  };
  input.click();
}
