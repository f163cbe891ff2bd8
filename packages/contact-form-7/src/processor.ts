import { loadable } from "frontis";
import { descendants, textOf, type Element, type Processor } from "frontis/html2react";
import type { ComponentType } from "react";
import type * as Components from "./components.ts";

/** They share one chunk, which only a page with a form loads. */
const part = (name: keyof typeof Components): ComponentType =>
  loadable(() => import("./components.ts"), { resolveComponent: (all) => all[name] as ComponentType });

const Form = part("Form");
const Wrap = part("Wrap");
const Control = part("Control");
const QuizLabel = part("QuizLabel");
const CharacterCount = part("CharacterCount");
const ContainerPost = part("ContainerPost");
const Turnstile = part("Turnstile");

const classesOf = (node: Element): string[] => node.props?.className?.split(/\s+/) ?? [];
const hasClass = (node: Element, name: string): boolean =>
  Boolean(node.props?.className?.includes(name)) && classesOf(node).includes(name);

function become(node: Element, component: Element["component"], props: object = {}): void {
  Object.assign(node, { component, props: { ...node.props, ...props } });
}

/** Before version 5.6, the field's name is a second class. */
const fieldOf = (wrap: Element): string =>
  wrap.props["data-name"] ?? classesOf(wrap).find((name) => name !== "wpcf7-form-control-wrap") ?? "";

function takeOverControl(node: Element): void {
  const tag = node.component;
  if (tag === "textarea") {
    become(node, Control, { tag, defaultValue: textOf(node) });
    node.children = [];
  } else if (tag === "select") {
    const chosen = descendants(node).filter(
      (option) => option.props.selected && delete option.props.selected,
    );
    const values = chosen.map((option) => option.props.value ?? textOf(option));
    become(node, Control, { tag, defaultValue: node.props.multiple ? values : values.at(-1) });
  } else if (hasClass(node, "wpcf7-free-text"))
    become(node, Control, { tag, "aria-label": textOf(node.parent!).trim() });
  else if (tag === "input" && node.props.type !== "submit") become(node, Control, { tag });
}

function remove(node: Element): void {
  node.parent!.children = node.parent!.children.filter((child) => child !== node);
}

export const form: Processor = {
  name: "contact-form-7",
  priority: 9,
  test: ({ node }) => node.component === "form" && hasClass(node, "wpcf7-form"),
  processor({ node }) {
    const inside = descendants(node);
    const hidden = (name: string): string =>
      String(inside.find((one) => one.props.name === name)?.props.defaultValue ?? "");
    const formId = Number(hidden("_wpcf7"));
    if (!formId) return node;
    become(node, Form, { formId, unitTag: hidden("_wpcf7_unit_tag") });

    let field = "";
    for (const one of inside) {
      if (hasClass(one, "wpcf7-response-output")) remove(one);
      else if (hasClass(one, "wpcf7-form-control-wrap")) become(one, Wrap, { field: (field = fieldOf(one)) });
      else if (hasClass(one, "wpcf7-quiz-label")) become(one, QuizLabel, { field });
      else if (hasClass(one, "cf-turnstile")) become(one, Turnstile);
      else if (hasClass(one, "wpcf7-character-count"))
        become(one, CharacterCount, {
          field: one.props["data-target-name"],
          limit: hasClass(one, "down") ? Number(one.props["data-starting-value"]) : undefined,
        });
      else if (one.props.name === "_wpcf7_container_post" && !Number(one.props.defaultValue))
        become(one, ContainerPost);
      else if (one.props.name) takeOverControl(one);
    }
    return node;
  },
};

/** The plugin's script would fill this; here the form announces its own messages. */
export const screenReaderResponse: Processor = {
  name: "contact-form-7-response",
  test: ({ node }) =>
    node.component === "div" &&
    hasClass(node, "screen-reader-response") &&
    node.parent &&
    hasClass(node.parent, "wpcf7"),
  processor: () => null,
};
