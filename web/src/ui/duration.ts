import text from "text:duration";

export function duration(seconds: number): string {
  if (seconds < 90) return text.seconds(Math.ceil(seconds));
  return seconds < 5400 ? text.minutes(Math.round(seconds / 60)) : text.hours(Math.round(seconds / 3600));
}
