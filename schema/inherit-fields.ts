import { Kind, type DocumentNode, type FieldDefinitionNode, type ObjectTypeDefinitionNode } from "graphql";

type Composite = Pick<ObjectTypeDefinitionNode, "name" | "interfaces" | "fields"> & { kind: Kind };

const DEFINITIONS = [Kind.OBJECT_TYPE_DEFINITION, Kind.INTERFACE_TYPE_DEFINITION];
const EXTENSIONS = [Kind.OBJECT_TYPE_EXTENSION, Kind.INTERFACE_TYPE_EXTENSION];

/** Gives each type the fields of its interfaces, so that they are written once, and a new one breaks no package's type. */
export function inheritFields(document: DocumentNode): DocumentNode {
  const parts = document.definitions.filter(({ kind }) =>
    [...DEFINITIONS, ...EXTENSIONS].includes(kind),
  ) as Composite[];
  const partsOf = (name: string): Composite[] => parts.filter((one) => one.name.value === name);
  const ownFields = (name: string): FieldDefinitionNode[] =>
    partsOf(name).flatMap(({ fields = [] }) => fields);

  const definitions = document.definitions.map((definition) => {
    if (!DEFINITIONS.includes(definition.kind)) return definition;
    const { name, fields = [] } = definition as Composite;
    const taken = new Set(ownFields(name.value).map((field) => field.name.value));
    // The nearest interface is named first, and may have narrowed a field.
    const inherited = partsOf(name.value)
      .flatMap(({ interfaces = [] }) => interfaces)
      .map((parent) =>
        ownFields(parent.name.value).filter(
          (field) => !taken.has(field.name.value) && taken.add(field.name.value),
        ),
      );
    return { ...definition, fields: [...inherited.reverse().flat(), ...fields] };
  });
  return { ...document, definitions } as DocumentNode;
}
