import { Component, type ReactNode, Suspense } from "react";
import { usePane } from "./context";
import { Failure } from "./notice";

function Loading() {
  return <p role="status">{usePane().say({ en: "Loading…", ru: "Загрузка…" })}</p>;
}

/** Keeps a screen that is loading, or fails to, from taking the whole pane with it. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: unknown }> {
  override state: { failure?: unknown } = {};

  static getDerivedStateFromError(failure: unknown) {
    return { failure };
  }

  override render() {
    const { failure } = this.state;
    return failure ? <Failure of={failure} /> : <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
  }
}
