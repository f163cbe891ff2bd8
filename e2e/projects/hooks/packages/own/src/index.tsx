import { useQuery } from "@apollo/client/react";
import { useConnect } from "frontis";
import type { Router } from "frontis/router";
import * as own from "./graphql.generated.ts";

const Total = () => `${own.useTotalQuery().data?.posts.total} posts, `;
const First = () => `the first being ${own.useItemsQuery().data?.posts.items[0]?.title}`;
const Broken = () => own.useBrokenQuery().error?.message;
const TimesAsked = () => own.useTimesAskedQuery().data?.site.timesAsked;
const Policy = ({ name }: { name: string }) =>
  own.useTitleQuery({ fetchPolicy: name as "no-cache" }).data?.site.title;

function Apollo() {
  const { refetch, fetchMore } = own.useTotalQuery();
  return `${useQuery(own.TitleDocument).data?.site.title} ${typeof refetch} ${typeof fetchMore}`;
}

function Likes() {
  const [like] = own.useLikeMutation({ variables: { id: 1 }, refetchQueries: [own.LikesDocument] });
  return <button onClick={() => like()}>{own.useLikesQuery().data?.likes}</button>;
}

function Root() {
  const name = useConnect<Router>().state.router.link.slice(1, -1);
  const pages: Record<string, React.ReactNode> = {
    halves: (
      <>
        <Total />
        <First />
      </>
    ),
    apollo: <Apollo />,
    likes: <Likes />,
    broken: <Broken />,
    asked: <TimesAsked />,
    "asked-again": <TimesAsked />,
  };
  return <output>{pages[name] ?? <Policy name={name} />}</output>;
}

export default { roots: { own: Root } };
