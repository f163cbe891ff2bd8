import type { ElementType, ReactNode } from "react";
import type { Contracts } from "../types/contracts.ts";
import type { Fill } from "../types/package.ts";
import { useConnect } from "./connect.tsx";

export interface ResolvedFill extends Fill {
  key: string;
  priority: number;
  Fill: ElementType;
}

/** The fills of a slot, lowest priority first. */
export function useFills(name: string): ResolvedFill[] {
  const { state, libraries } = useConnect();
  return Object.entries(state.fills ?? {})
    .flatMap(([namespace, fills]) =>
      Object.entries(fills).map(([key, fill]) => ({ ...fill, key: `${namespace} - ${key}` })),
    )
    .filter((fill) => fill.slot === name)
    .flatMap((fill) => {
      const Fill = String(fill.library)
        .split(".")
        .reduce<unknown>(
          (parent, key) => (parent as Record<string, unknown> | undefined)?.[key],
          libraries.fills,
        );
      if (Fill) return [{ ...fill, priority: fill.priority ?? 10, Fill: Fill as ElementType }];
      console.warn(`The fill "${fill.key}" is left out: libraries.fills.${fill.library} does not exist.`);
      return [];
    })
    .sort((a, b) => a.priority - b.priority);
}

export interface SlotProps {
  name: string;
  /** Shown while the slot has no fill. */
  children?: ReactNode;
  [prop: string]: unknown;
}

/** A place that any package can fill. Each fill gets the slot's props, and the current link's `data` by default. */
export function Slot({ name, children, ...slotProps }: SlotProps): ReactNode {
  const { state } = useConnect<Contracts>();
  const fills = useFills(name);
  if (!fills.length) return children;
  const data = slotProps.data ?? (state.router && state.source?.get(state.router.link));
  return fills.map(({ Fill, key, props }) => (
    <Fill key={key} name={key} {...slotProps} data={data} {...props} />
  ));
}
