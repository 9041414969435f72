/** Curves from the tables that the command line writes too. crates/export/src/definitions.rs describes their format. */
import TABLES from "../../../../crates/export/src/tables.json";
import type { Plan } from "../../solver/protocol/types";
import { decibels } from "../../ui/format";
import { said, whenTranslated } from "../../ui/language";

export { TABLES };

whenTranslated(() => {
  for (const { columns } of Object.values<Table<string>>(TABLES)) {
    for (const [field, heading] of Object.entries(columns)) columns[field] = said(heading);
  }
});

export const sideName = (side: string) => (TABLES.sides.columns as Record<string, string>)[side] ?? side;

export interface Table<Field extends string> {
  unit: string;
  decibels?: boolean;
  columns: Record<Field, string>;
}

/** A curve for each column, without those whose optional field `result` lacks. */
export function curvesOf<Result extends Partial<Record<Field, number[]>>, Field extends keyof Result & string>(
  table: Table<Field>,
  result: Result,
) {
  return (Object.entries(table.columns) as [Field, string][]).flatMap(([field, label]) => {
    const values: number[] | undefined = result[field];
    return values ? { label, y: table.decibels ? values.map(decibels) : values } : [];
  });
}

/** The axis of a table's columns. Its label is by default the first heading. */
export const axisOf = ({ unit, columns }: Table<string>, plan: Plan, label = Object.values(columns)[0] ?? "") => ({
  label,
  unit: unit.replace("{length}", plan.length_unit),
});

/** The label and the unit of one column. */
export function headingOf<Field extends string>({ columns, unit }: Table<Field>, field: Field) {
  return { label: columns[field], unit };
}
