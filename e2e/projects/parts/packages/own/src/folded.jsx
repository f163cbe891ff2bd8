import { useState } from "react";

export function Folded({ children }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <section>
      <button onClick={() => setOpen(!isOpen)}>Fold</button>
      {isOpen && children}
    </section>
  );
}

export function Fragile() {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error("Dropped");
  return <button onClick={() => setBroken(true)}>Drop</button>;
}

export const Quote = ({ attributes, children }) => <aside id={attributes.anchor}>{children}</aside>;
