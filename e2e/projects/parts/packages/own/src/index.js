import Asking from "./asking.jsx";
import Counter from "./counter.jsx";
import { Folded, Fragile, Quote } from "./folded.jsx";
import { Broken, Heading, Topic } from "./heading.jsx";
import "./styles.css";

const never = (Component) => ({ Component, hydrate: "never" });

export default {
  roots: { banner: () => "Sale" },
  libraries: {
    wordpressTheme: {
      regions: {
        "article h2": never(Heading),
        ".cat-item": never(Topic),
        ".broken": never(Broken),
        ".counter": Counter,
        ".asking": Asking,
        ".folded": Folded,
        ".fragile": Fragile,
        ".no-such-element": never(Topic),
      },
    },
    html2react: { blocks: { "core/quote": Quote } },
  },
};
