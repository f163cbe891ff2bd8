import type { Element, Node, Processor, ProcessorInput, Text } from "./types.ts";

type Shared = Omit<ProcessorInput, "node">;
type AnyProcessor = Processor<Node> & { process?: Processor<Node>["processor"] };

/** Runs the processors on a node, in turn, and says whether it stays. One that throws is passed over. */
export function applyProcessors(node: Node, processors: AnyProcessor[], shared: Shared): boolean {
  // The older form, `test(node)` with `process(node)`, finds the node's own fields on the same argument.
  const inputOf = (): ProcessorInput<Node> => {
    const { type, parent, component, props, children, content } = node as Partial<
      Omit<Element, "type"> & Omit<Text, "type">
    > &
      Node;
    // Spelled out: spreading, once for every node, was a tenth of the time that content takes.
    const input = {
      type,
      parent,
      component,
      props,
      children,
      content,
      root: shared.root,
      state: shared.state,
      libraries: shared.libraries,
      node,
    };
    return input;
  };
  let input = inputOf();
  for (const one of processors) {
    try {
      if (!one.test(input)) continue;
      const result = (one.processor ?? one.process).call(one, input, ...([shared] as unknown as []));
      if (!result) return false;
      for (const [key, value] of Object.entries(result === node ? {} : result))
        if (!(key in shared) && key !== "node" && value !== (input as object as Record<string, unknown>)[key])
          Object.assign(node, { [key]: value });
      input = inputOf();
    } catch (cause) {
      // A test written for elements may trip over a text node's missing props, which only means "no".
      if (node.type !== "element" && cause instanceof TypeError) continue;
      shared.libraries.frontity.report(
        new Error(`The processor "${one.name ?? "without a name"}" failed.`, { cause }),
      );
    }
  }
  return true;
}
