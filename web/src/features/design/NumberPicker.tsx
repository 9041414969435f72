import { useState } from "preact/hooks";
import text from "text:design";
import { Select } from "../../ui/Choice";
import { compact, type Entry, nameOf, type Parts, partsOf, WHOLE_BAND } from "./numbers";

const OTHER = "";

interface NumberPickerProps {
  entries: Entry[];
  name: string;
  onChange: (name: string) => void;
}

function Place({ parts, onChange }: { parts: Parts; onChange: (parts: Parts) => void }) {
  const { entry, place = "", angles } = parts;
  const inBand = entry.monitor.band.map((each) => [compact(each), text.at(each)] as const);
  const setAngle = (index: number, typed: string) =>
    onChange({ ...parts, angles: angles.with(index, String(Number(typed))) });
  return (
    <>
      {entry.places.length > 0 && (
        <Select
          label={text.frequency}
          value={place}
          options={[...WHOLE_BAND.map((word) => [word, text.wholeBand[word]] as const), ...inBand]}
          onChange={(chosen) => onChange({ ...parts, place: chosen })}
        />
      )}
      {angles.map((angle, index) => (
        <label key={index} class="inline level">
          {angles.length === 1 ? text.towards : text.angles[index]}
          <input
            type="number"
            step="any"
            value={angle}
            onChange={(event) => setAngle(index, event.currentTarget.value)}
          />
          °
        </label>
      ))}
    </>
  );
}

/** Chooses a result number from lists, or by its name. */
export function NumberPicker({ entries, name, onChange }: NumberPickerProps) {
  const [typing, setTyping] = useState(false);
  const parts = typing ? undefined : partsOf(name, entries);
  const isAmbiguous = ({ label }: Entry) => entries.filter((other) => other.label === label).length > 1;
  const labelOf = (entry: Entry) => (isAmbiguous(entry) ? `${entry.monitor.name}: ${entry.label}` : entry.label);
  const choose = (stem: string) => {
    const entry = entries.find((each) => each.stem === stem);
    setTyping(!entry);
    if (entry) onChange(nameOf({ angles: [], ...parts, entry }));
  };
  return (
    <div class="design-row flow">
      <Select
        label={text.number}
        value={parts?.entry.stem ?? OTHER}
        options={[...entries.map((entry) => [entry.stem, labelOf(entry)] as const), [OTHER, text.other]]}
        onChange={choose}
      />
      {parts ? (
        <Place parts={parts} onChange={(changed) => onChange(nameOf(changed))} />
      ) : (
        <input
          type="text"
          aria-label={text.name}
          placeholder={text.nameExample}
          spellcheck={false}
          value={name}
          onInput={(event) => {
            setTyping(true);
            onChange(event.currentTarget.value);
          }}
        />
      )}
    </div>
  );
}
