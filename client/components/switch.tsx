import { Children, isValidElement, type ReactNode } from "react";

/** Renders the first child whose `when` or `data` is truthy, else a last child that has neither prop. */
export default function Switch({ children }: { children?: ReactNode }): ReactNode {
  const cases = Children.toArray(children).filter(isValidElement<{ when?: unknown; data?: unknown }>);
  const last = cases.at(-1);
  const otherwise = last && !("when" in last.props) && !("data" in last.props) ? last : null;
  return cases.find(({ props }) => ("when" in props ? props.when : props.data)) ?? otherwise;
}
