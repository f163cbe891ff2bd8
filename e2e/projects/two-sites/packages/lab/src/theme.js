import Link from "@frontity/components/link";
import Switch from "@frontity/components/switch";
import { useArchiveInfiniteScroll, usePostTypeInfiniteScroll } from "@frontity/hooks";
import { isArchive, isError, isPostType } from "@frontity/source";
import { useSiteQuery, usePostsSuspenseQuery } from "frontis/schema";
import { connect, loadable, Slot, styled, useConnect } from "frontity";
import { Component, Suspense } from "react";

const Split = loadable(() => import("./split.js"));

function counted(name, value) {
  if (typeof window !== "undefined")
    window.renders = { ...window.renders, [name]: (window.renders?.[name] ?? 0) + 1 };
  return <output id={name}>{value}</output>;
}

const Left = connect(({ state }) => counted("left", state.theme.left));
const Sum = () => counted("sum", useConnect().state.theme.times(10));
const Right = connect(
  class extends Component {
    render() {
      return counted("right", this.props.state.theme.right);
    }
  },
);

const Inner = styled.b``;
const Outer = styled.p`
  ${Inner} {
    color: rgb(4, 5, 6);
  }
`;

const Tagline = () => <p id="tagline">{useSiteQuery().data?.site.description}</p>;
const Total = () => <p id="total">{usePostsSuspenseQuery({ variables: { perPage: 1 } }).data.posts.total}</p>;

const Post = connect(({ data, state, libraries }) => {
  const post = state.source.postTypes[data.type][data.id];
  if (state.frontity.options.breakComponent) throw new Error("A secret of the component");
  return (
    <article>
      <h1>{post.title.rendered}</h1>
      <libraries.html2react.Component html={post.content.rendered} />
    </article>
  );
});

const List = connect(({ data, state }) =>
  data.items.map(({ type, id, link }) => (
    <Link key={id} link={link} className="item" prefetch={false}>
      {state.source[type][id].title.rendered} by {state.source.author[state.source[type][id].author].name}
    </Link>
  )),
);

const scrolling = (useScroll, View) =>
  connect(({ state }) => {
    const { pages, posts, isLimit, fetchNext } = useScroll({ limit: 2 });
    return (
      <>
        {(pages ?? posts).map(({ key, link, Wrapper }) => (
          <Wrapper key={key} className="scrolled">
            <div style={{ minHeight: 2000 }}>
              <View data={state.source.get(link)} />
            </div>
          </Wrapper>
        ))}
        {isLimit && <button onClick={fetchNext}>More</button>}
      </>
    );
  });
const Pages = scrolling(useArchiveInfiniteScroll, List);
const Posts = scrolling(usePostTypeInfiniteScroll, Post);

const LINKS = ["https://example.org/", "/file.pdf", "mailto:a@example.org", "#top", "/other/"];

function Theme({ state }) {
  const data = state.source.get(state.router.link);
  const { scroll, prefetch } = state.frontity.options;
  return (
    <>
      <p id="shout" css={{ color: "rgb(7, 8, 9)" }}>{`${state.frontity.title}: ${state.theme.shout}`}</p>
      <Left /> <Right /> <Sum /> <Split /> <Tagline />
      <Suspense>
        <Total />
      </Suspense>
      <Outer>
        <Inner id="inner">Inner</Inner>
      </Outer>
      <Slot name="top" />
      <Slot name="empty">No fill</Slot>
      {prefetch &&
        [...Array.from({ length: 20 }, (_, index) => `/filler-${index}/`), ...LINKS].map((link) => (
          <Link key={link} link={link}>
            {link}
          </Link>
        ))}
      <Switch>
        <Pages when={scroll && isArchive(data)} />
        <Posts when={scroll && isPostType(data)} />
        <List data={isArchive(data) && data} />
        <Post data={isPostType(data) && data} />
        <h1>{isError(data) ? `Error ${data.errorStatus}` : "Loading"}</h1>
      </Switch>
    </>
  );
}

export default connect(Theme);
