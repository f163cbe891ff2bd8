/** The browser already has the table of entities. Each is decoded alone, so that no markup is ever parsed. */
export function decode(text: string): string {
  return String(text ?? "").replace(/&#?\w+;?/g, (entity) => {
    const reader = document.createElement("textarea");
    reader.innerHTML = entity;
    return reader.textContent;
  });
}
