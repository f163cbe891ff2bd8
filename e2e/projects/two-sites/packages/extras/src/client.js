import { css } from "frontity";

const Banner = ({ data, tone }) => <aside>{`${tone} banner at ${data.link}`}</aside>;

const older = {
  test: (node) => node.component === "blockquote",
  process: (node) => ({
    ...node,
    component: "aside",
    props: { id: "quote", css: css({ color: "rgb(1, 2, 3)" }) },
  }),
};
const dropsFigures = { test: ({ node }) => node.component === "figure", processor: () => null };
const broken = {
  name: "broken",
  test: ({ node, state }) => node.component === "h2" && state.frontity.options.breakProcessor,
  processor() {
    throw new Error("A secret of the processor");
  },
};

export default () => ({
  state: {
    fills: {
      extras: {
        late: { slot: "top", library: "extras.Banner", priority: 20, props: { tone: "late" } },
        early: { slot: "top", library: "extras.Banner", props: { tone: "early" } },
      },
    },
  },
  libraries: { fills: { extras: { Banner } }, html2react: { processors: [older, dropsFigures, broken] } },
});
