import connect from "@frontity/connect";
import { css, Global, Head, noSuchExport } from "frontity";
import { Word } from "library";
import { useEffect } from "react";
import picture from "./a picture.svg";
import { one } from "./common.js";
import Pragma from "./pragma.js";
import sheet from "./style.css";

const Root = connect(({ state, libraries }) => {
  useEffect(async () => {}, [state.router.link]);
  const data = state.source.get(state.router.link);
  const title = data.note ?? state.source[data.type]?.[data.id]?.title.rendered;
  return (
    <>
      <Global styles={css(sheet)} />
      <Head title={title} />
      <h1>{title} > }</h1>
      <Word />
      <p id="common">{one}</p>
      <p id="platform">{state.frontity.platform}</p>
      <p id="visitor">{state.theme.visitor}</p>
      <Pragma />
      {state.frontity.mode === "amp" ? (
        <libraries.html2react.Component html='<img src="/a.png" width="1" height="1" decoding="async">' />
      ) : (
        <img src={picture} alt="" />
      )}
    </>
  );
});

function init({ libraries }) {
  const { handlers } = libraries.source;
  const named = (name) => handlers.find((handler) => handler.name === name);
  handlers.push({ pattern: "read/:slug", priority: 1, func: (input) => named("post type").func(input) });
  const { func } = named("category");
  named("category").func = async (input) => {
    await func(input);
    const data = input.state.source.data[input.link];
    data.note = `wrapped ${data.items.length}`;
  };
}

export default { roots: { theme: Root }, state: { theme: { visitor: "" } }, actions: { theme: { init } } };
