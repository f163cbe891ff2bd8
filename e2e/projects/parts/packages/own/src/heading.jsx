export const Heading = ({ entity, children }) => (
  <h2
    className="text-[11px]"
    data-about={`${entity.__typename} ${entity.plainTitle}`}
    title={entity.seo.description}
  >
    {children}
  </h2>
);

export const Topic = ({ entity }) => <li className="topic">{`${entity.name} has ${entity.count}`}</li>;

export function Broken() {
  throw new Error("Spilled");
}
