import { useState } from "react";
import { useTitleQuery } from "./graphql.generated.ts";

const Title = () => <output>{useTitleQuery().data?.site.title}</output>;

export default function Asking() {
  const [isAsked, setAsked] = useState(false);
  return isAsked ? <Title /> : <button onClick={() => setAsked(true)}>Ask the title</button>;
}
