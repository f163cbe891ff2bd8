import Link from "frontis/components/link";
import { useState } from "react";
import { COUNTED } from "words/src/labels.js";

export default function Counter() {
  const [count, setCount] = useState(0);
  return (
    <>
      <button onClick={() => setCount(count + 1)}>{`${COUNTED} ${count}`}</button>
      <Link link="/">Home</Link>
    </>
  );
}
