export const embedStrings = {
  noScenario:
    'This <huygens-sim> has no scenario. Give it a src, a link, or a <script type="application/json"> inside.',
  notOnPage: "This <huygens-sim> is not on the page. Add it first.",
  notFetched: (url: string, cause: string) =>
    `The scenario ${url} could not be fetched (${cause}). Check the address; a file from another site needs the header Access-Control-Allow-Origin.`,
  unknownParameter: (name: string, known: string[]) =>
    `parameters.${name}: the scenario has no such parameter. ${known.length > 0 ? `Use one of ${known.join(", ")}.` : "Add it to the scenario first."}`,
  badParameter: (name: string) => `parameters.${name}: not a finite number or a text. Give one, such as 25 or "25 mm".`,
  unknownMessage: (type: string) =>
    `${type}: there is no such message. Use huygens:set, huygens:start, huygens:stop or huygens:load.`,
};

export const shareStrings = {
  title: "Share this scene",
  link: "Link",
  copy: (what: string) => `Copy ${what.toLowerCase()}`,
  copied: "Copied.",
  copyByHand: "The browser would not copy. The text is selected: press Ctrl+C.",
  about: (length: number) =>
    `The whole scene is inside these ${length.toLocaleString("en")} characters. Nothing is stored on a server.`,
  tooLong: (length: number, limit: number) =>
    `This link has ${length.toLocaleString("en")} characters. It works, but some chat and mail programs cut off links longer than ${limit.toLocaleString("en")}. The file is safer.`,
  noLink: (length: number) =>
    `This scene is too large for a link: it would have ${length.toLocaleString("en")} characters, more than browsers open. Share the file.`,
  isExercise: "It opens as the exercise, in the student’s view.",
  local: "This address works only on this computer. To share with others, open Huygens from a public address.",
  saveFile: "Save the file",
  qrCode: "QR code of the link",
  saveQrCode: "Save the QR code",
  qrDense: "This code is too fine to scan from the back of a hall.",
  qrTooLong: "The link is too long for a QR code.",
};

export const embedDialogStrings = {
  title: "Embed in a course page",
  panels: "Panels",
  sliders: "Sliders",
  behaviour: "Behaviour",
  autoplay: "Start when seen",
  editable: "Allow editing",
  kind: "Kind of snippet",
  iframe: "iframe",
  element: "<huygens-sim>",
  iframeHint: "For Moodle, Canvas and most other course systems. Paste it into the editor's HTML view.",
  elementHint: "For a page of your own that may run scripts. It takes the height that it needs.",
  noFrame:
    "This scene is too large for an iframe’s address. Use this element, or save the scenario, put it on a web server, and name it with src.",
  standIn: (site: string) => `This simulation needs scripts from ${site}.`,
  snippet: "Snippet",
  preview: "Preview",
  sample: "See an exercise that marks itself",
};

export const animationStrings = {
  title: "Export the animation",
  format: "Format",
  gif: "GIF",
  video: "Video",
  length: "Length",
  seconds: (seconds: number) => `${seconds} s`,
  from: "Begin",
  fromStart: "At the start",
  fromNow: "From now",
  record: "Record",
  recording: "Recording",
  cancel: "Cancel",
  saved: (name: string) => `Saved as ${name}.`,
  failed: (cause: string) => `The recording failed (${cause}). Try the other format.`,
  noRun: "There is nothing to record until the scene runs.",
};
