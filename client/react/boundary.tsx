import { Component, type ReactNode } from "react";

interface BoundaryProps {
  children: ReactNode;
  fallback: ReactNode;
  /** When this changes, the children get another try. */
  resetKey?: unknown;
}

/** In the browser, keeps a component that throws from taking the rest of the page with it. */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean; resetKey?: unknown }> {
  override state = { hasFailed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError(): object {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ resetKey }: BoundaryProps, state: Boundary["state"]): object | null {
    return resetKey === state.resetKey ? null : { hasFailed: false, resetKey };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}
