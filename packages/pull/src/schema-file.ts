/** Brings a schema file up to date with a site. It edits the text, so that names, corrections and comments stay. */
import { hash } from "node:crypto";
import {
  Kind,
  parse,
  print,
  Source,
  type DocumentNode,
  type EnumTypeDefinitionNode,
  type FieldDefinitionNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
} from "graphql";
import { enumsOf, namedIn } from "../../../schema/custom-fields.ts";
import { directiveOf } from "../../../schema/directives.ts";
import { typeDefs } from "../../../schema/generated/type-defs.ts";
import { hasDefinitions, PLAIN_TERM, SCHEMA_FILE, siteTypesOf } from "../../../schema/site-types.ts";
import { idOfField, type Field, type Holder } from "./model.ts";
import { camelCase, claim, pascalCase, plural, quoted } from "./names.ts";
import { enumText, hasChoices } from "./enums.ts";

type TypeDefinition = ObjectTypeDefinitionNode | ObjectTypeExtensionNode;

const VERSION = 1;
const HEADER = `# Frontis schema ${VERSION}. \`frontis pull\` writes this site's own types here. Commit the file.
# Rename, describe or correct any field, and the next pull keeps that. To leave one out, put a # before it.
`;
const CORE: Record<string, string> = {
  "postType post": "PostEntity",
  "postType page": "PageEntity",
  "postType attachment": "AttachmentEntity",
  "authors users": "AuthorEntity",
};

const CORE_TAXONOMY = /^taxonomy (category|post_tag)$/;

const used = (fields: Field[]): Field[] => fields.filter(({ isUnused }) => !isUnused);
const summary = (
  type: string,
  { as, taxonomy, labels }: { as?: string; taxonomy?: string; labels?: string | string[][] },
): string =>
  [
    type,
    as,
    taxonomy,
    labels && hash("sha1", typeof labels === "string" ? labels : labelsText(labels)).slice(0, 6),
  ]
    .filter(Boolean)
    .join(" ");
const labelsText = (labels: string[][]): string =>
  `[${labels.map((pair) => `[${pair.map(quoted).join()}]`).join()}]`;
const idOfNode = (node: FieldDefinitionNode): string =>
  idOfField({ key: directiveOf(node, "from")?.name, as: directiveOf(node, "from")?.as });
const isComment = (text: string, sign: string): boolean =>
  text.split("\n").some((line) => /^\s*#/.test(line) && line.includes(sign));

function isAsPulled(node: FieldDefinitionNode): boolean {
  const from = directiveOf(node, "from");
  return from?.pulled !== undefined && from.pulled === summary(print(node.type), from);
}

const objectTypesOf = ({ definitions }: DocumentNode): TypeDefinition[] =>
  definitions.filter(
    (node) => node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION,
  );

class Update {
  /** Each in words, such as `added EventAcf.venue`. */
  readonly changes: string[] = [];
  readonly #types: TypeDefinition[];
  readonly #typenames: Set<string>;
  readonly #rootFields: Set<string>;
  readonly #enums: EnumTypeDefinitionNode[];
  readonly #edits = new Map<TypeDefinition | EnumTypeDefinitionNode, string>();
  readonly #additions: string[] = [];

  constructor(private readonly text: string) {
    const own = hasDefinitions(text) ? parse(new Source(text, SCHEMA_FILE)) : undefined;
    const builtIn = parse(typeDefs);
    this.#types = own ? objectTypesOf(own) : [];
    this.#enums = own ? enumsOf(own) : [];
    this.#typenames = new Set([
      PLAIN_TERM,
      ...[...builtIn.definitions, ...(own?.definitions ?? [])].flatMap((node) =>
        "name" in node ? node.name!.value : [],
      ),
    ]);
    this.#rootFields = new Set([
      ...[...objectTypesOf(builtIn), ...this.#types].flatMap(({ name, fields = [] }) =>
        name.value === "Query" ? fields.map((one) => one.name.value) : [],
      ),
      ...(own ? siteTypesOf(own) : []).flatMap(({ one, many }) => [one, many]),
    ]);
  }

  #groupOf(node: FieldDefinitionNode): TypeDefinition | undefined {
    const name = namedIn(node.type);
    return name.endsWith("Entity") ? undefined : this.#types.find((type) => type.name.value === name);
  }

  #enumOf(node: FieldDefinitionNode): EnumTypeDefinitionNode | undefined {
    return this.#enums.find(({ name }) => name.value === namedIn(node.type));
  }

  /** Removes the groups and enums below a field that is going, unless another field has their type. */
  #dropBelow(node: FieldDefinitionNode): void {
    const below = this.#groupOf(node) ?? this.#enumOf(node);
    const uses = this.#types
      .flatMap(({ fields = [] }) => fields)
      .filter((one) => namedIn(one.type) === namedIn(node.type));
    if (!below || uses.length > 1 || this.#edits.get(below) === "") return;
    this.#edits.set(below, "");
    this.#groupOf(node)?.fields?.forEach((one) => this.#dropBelow(one));
  }

  /** What follows a field's name. */
  #declaration(owner: string, field: Field): string {
    const named =
      (field.choices ? undefined : field.type) ??
      claim(
        this.#typenames,
        (mark) =>
          `${owner.replace(/Entity$/, "")}${pascalCase(field.key).replace(/(Entity|Data)$/, "$1Fields")}${mark}`,
      );
    if (!field.type) this.#addType(`type ${named}`, named, field.fields!);
    if (field.choices) this.#additions.push(enumText(named, field.choices));
    const type = field.isList ? `[${named}!]!` : owner.endsWith("Entity") ? `${named}!` : named;
    const parts = [
      `name: ${quoted(field.key)}`,
      field.as && `as: ${field.as}`,
      field.taxonomy && `taxonomy: ${quoted(field.taxonomy)}`,
      field.labels && `labels: ${labelsText(field.labels).replaceAll('"],["', '"], ["')}`,
      `pulled: ${quoted(summary(type, field))}`,
    ];
    return `${type} @from(${parts.filter(Boolean).join(", ")})`;
  }

  #newFields(owner: string, fields: Field[], taken: Set<string>): string[] {
    return fields.map((field) => {
      const name = claim(
        taken,
        (mark) =>
          camelCase(field.key) + (field.as === "LABEL" ? (field.isList ? "Labels" : "Label") : "") + mark,
      );
      const description = field.description ? `\n  ${quoted(field.description)}` : "";
      return `${description}\n  ${name}: ${this.#declaration(owner, field)}`;
    });
  }

  #addType(head: string, name: string, fields: Field[]): void {
    const at = this.#additions.push("") - 1;
    const lines = this.#newFields(name, used(fields), new Set());
    this.#additions[at] = lines.length ? `${head} {${lines.join("")}\n}` : head;
  }

  /** A field's text from its type on; empty if it goes, and undefined if it stays. */
  #updateField(owner: string, node: FieldDefinitionNode, fields: Field[]): string | undefined {
    const from = directiveOf(node, "from");
    const field = fields.find((one) => idOfField(one) === idOfNode(node));
    const [group, name] = [this.#groupOf(node), `${owner}.${node.name.value}`];
    if (group && from && !field?.type) this.#updateType(group, field?.fields ?? []);
    if (!isAsPulled(node)) return undefined;
    if (group && !field?.type && this.#edits.get(group) !== "") return undefined;
    const choices = this.#enumOf(node);
    if (!field && choices) this.#dropBelow(node);
    if (!field) return (group || this.changes.push(`removed ${name}`), "");
    // A select that the file has as a text stays one, since an enum may spell its choices otherwise.
    const named = choices && field.choices ? choices.name.value : field.type;
    const isSame = named && from!.pulled === summary(field.isList ? `[${named}!]!` : named, field);
    if (isSame && choices && field.choices && !hasChoices(choices, field.choices)) {
      this.#edits.set(choices, enumText(named, field.choices, choices, this.text));
      this.changes.push(`changed the choices of ${name}`);
    }
    if (isSame || field.isGuess) return undefined;
    this.changes.push(`changed ${name}`);
    this.#dropBelow(node);
    return this.#declaration(owner, field);
  }

  #updateType(type: TypeDefinition, fields: Field[]): void {
    if (this.#edits.has(type)) return;
    const { text } = this;
    const { start, end } = type.loc!;
    const [owner, nodes, whole] = [type.name.value, type.fields ?? [], text.slice(start, end)];
    this.#edits.set(type, whole);
    const headEnd = [type.name, ...(type.interfaces ?? []), ...(type.directives ?? [])].at(-1)!.loc!.end;
    let at = nodes.length ? text.indexOf("{", headEnd) + 1 : end;
    const kept: string[] = [];
    let body = "";
    for (const node of nodes) {
      const declaration = this.#updateField(owner, node, fields);
      if (declaration === "") body += text.slice(at, node.loc!.start).trimEnd();
      else
        body +=
          text.slice(at, node.type.loc!.start) +
          (declaration ?? text.slice(node.type.loc!.start, node.loc!.end));
      if (declaration !== "") kept.push(node.name.value);
      at = node.loc!.end;
    }
    body += text.slice(at, end - 1).trimEnd();
    const added = used(fields).filter(
      (field) =>
        !nodes.some((node) => idOfNode(node) === idOfField(field)) &&
        !isComment(whole, `@from(name: ${quoted(field.key)}`),
    );
    this.changes.push(
      ...added.map(({ key, as }) => `added ${as === "LABEL" ? "the label of " : ""}${key} to ${owner}`),
    );
    body += this.#newFields(owner, added, new Set(kept)).join("");
    const head = text.slice(start, headEnd);
    this.#edits.set(
      type,
      kept.length + added.length ? `${head} {${body}\n}` : type.directives?.length ? head : "",
    );
  }

  #addHolder({ kind, name, label, restBase, fields }: Holder, typename: string): void {
    const one = claim(this.#rootFields, (mark) => camelCase(name) + mark);
    const many = claim(
      this.#rootFields,
      (mark) =>
        (camelCase(restBase) === camelCase(name) ? plural(camelCase(name)) : camelCase(restBase)) + mark,
    );
    const parent = kind === "postType" ? "PostTypeEntity" : "TermEntity";
    const directive = `@${kind}(name: ${quoted(name)}, one: "${one}", many: "${many}")`;
    this.changes.push(`added ${typename}`);
    this.#addType(
      `${quoted(`One of: ${label || name}.`)}\ntype ${typename} implements ${parent} & Entity ${directive}`,
      typename,
      fields,
    );
  }

  /** The name of a holder's type, which is claimed if it is new. Undefined for one that the file leaves out. */
  #typenameOf({ kind, name }: Holder): string | undefined {
    const known =
      CORE[`${kind} ${name}`] ?? this.#types.find((one) => directiveOf(one, kind)?.name === name)?.name.value;
    return (
      known ??
      (isComment(this.text, `@${kind}(name: ${quoted(name)}`)
        ? undefined
        : claim(this.#typenames, (mark) => `${pascalCase(name)}${mark}Entity`))
    );
  }

  run(holders: Holder[]): string {
    const typenames = new Map(
      holders.map((holder) => [`${holder.kind} ${holder.name}`, this.#typenameOf(holder)]),
    );
    const narrowed = (fields: Field[]): Field[] =>
      fields.map((field) => ({
        ...field,
        type: typenames.get(`postType ${field.postType}`) ?? field.type,
        fields: field.fields && narrowed(field.fields),
      }));
    for (const holder of holders.map((one) => ({ ...one, fields: narrowed(one.fields) }))) {
      const { kind, name, fields } = holder;
      const core = CORE[`${kind} ${name}`];
      const type = this.#types.find((one) =>
        core ? one.name.value === core : directiveOf(one, kind)?.name === name,
      );
      if (type) this.#updateType(type, fields);
      else if (isComment(this.text, core ? `extend type ${core}` : `@${kind}(name: ${quoted(name)}`))
        continue;
      else if (CORE_TAXONOMY.test(`${kind} ${name}`) && !used(fields).length) continue;
      else if (!core) this.#addHolder(holder, typenames.get(`${kind} ${name}`)!);
      else if (used(fields).length) {
        this.changes.push(`added fields to ${core}`);
        this.#addType(`extend type ${core}`, core, fields);
      }
    }
    for (const type of this.#types) {
      if (Object.values(CORE).includes(type.name.value)) this.#updateType(type, []);
      if (this.#edits.has(type) || !(directiveOf(type, "postType") ?? directiveOf(type, "taxonomy")))
        continue;
      // A type with corrections, or one that a field names, stays until someone deletes it.
      this.#updateType(type, []);
      const isNamed = this.#types.some(({ fields = [] }) =>
        fields.some((one) => namedIn(one.type) === type.name.value),
      );
      if (isNamed || this.#edits.get(type)!.endsWith("}")) continue;
      this.#edits.set(type, "");
      this.changes.push(`removed ${type.name.value}`);
    }
    if (!this.changes.length) return this.text || HEADER;
    let text = this.text || HEADER;
    for (const [{ loc }, replacement] of [...this.#edits].sort(([a], [b]) => b.loc!.start - a.loc!.start))
      text =
        text.slice(0, loc!.start) +
        replacement +
        (replacement ? text.slice(loc!.end) : text.slice(loc!.end).trimStart());
    return `${[text.trimEnd(), ...this.#additions].join("\n\n")}\n`;
  }
}

export function updateSchemaFile(given: string, holders: Holder[]): { text: string; changes: string[] } {
  const version = Number(/^# Frontis schema (\d+)/.exec(given)?.[1] ?? VERSION);
  if (version > VERSION) throw new Error(`${SCHEMA_FILE} was written by a later Frontis. Update Frontis.`);
  const update = new Update(given.replaceAll("\r\n", "\n"));
  const text = update.run(holders);
  return { text: given.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text, changes: update.changes };
}
