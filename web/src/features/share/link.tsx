import type { ReadonlySignal } from "@preact/signals";
import common from "text:common";
import shareStrings from "text:share";
import type { JsonObject } from "../../document/json";
import type { Session } from "../../solver/session";
import { type Loaded, useLoaded } from "../../ui/hooks";
import { said } from "../../ui/language";

/** Firefox opens no address of more than 2²⁰ characters, and Chromium none of twice that. */
export const BROWSER_LENGTH = 1_000_000;

export interface LinkDialogProps {
  scenario: ReadonlySignal<JsonObject>;
  session: Session;
  onClose: () => void;
}

/** The address of a file of this site. */
export const siteUrl = (file: string) => new URL(file, location.href).href;

export function useFragment({ scenario, session }: LinkDialogProps): Loaded<string> {
  const json = scenario.value;
  return useLoaded(() => session.encodeLink(json), [json, session]);
}

/** Stands in for a dialog's content until there is a link. */
export function Pending({ error }: Loaded<string>) {
  return error instanceof Error ? <p role="alert">{said(error.message)}</p> : <p>{common.loading}</p>;
}

/** Warns that nobody else can open this site's addresses. */
export function LocalNotice() {
  const local = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  return local ? <p class="share-hint">{shareStrings.local}</p> : null;
}
