import { useConnect } from "frontis";
import { createContext, useContext } from "react";
import type ContactForm7 from "./types.ts";
import type { Form } from "./types.ts";

export interface Unit {
  id: number;
  /** Tells this copy of the form from others on the page. */
  unitTag: string;
}

export const UnitContext = createContext<Unit>({ id: 0, unitTag: "" });

/** The state of the form around this component, unless it belongs to another copy of the same form. */
export function useForm(): Unit & { form?: Form } {
  const unit = useContext(UnitContext);
  const form = useConnect<ContactForm7>().state.cf7.forms[unit.id];
  return { ...unit, form: (form?.unitTag ?? unit.unitTag) === unit.unitTag ? form : undefined };
}

export const errorId = (unitTag: string, field: string): string => `${unitTag}-error-${field}`;
