/* global wp, frontisEditor */
// The project's blocks in the block editor, and the word after a save.
{
  const { createElement: element, useEffect, useState } = wp.element;
  const { PanelBody, SelectControl, TextControl, TextareaControl, ToggleControl } = wp.components;

  /** A list or an object is typed as JSON, and counts once it is whole. */
  function JsonControl({ label, value, onChange }) {
    const [text, setText] = useState(JSON.stringify(value) ?? "");
    function change(typed) {
      setText(typed);
      try {
        onChange(typed ? JSON.parse(typed) : undefined);
      } catch {
        // The last whole value stays.
      }
    }
    return element(TextareaControl, { label, value: text, onChange: change });
  }

  function Control({ name, schema, value, onChange }) {
    const label =
      schema.label ??
      name
        .replace(/(?=[A-Z])|_/g, " ")
        .toLowerCase()
        .replace(/^./, (first) => first.toUpperCase());
    if (schema.enum) {
      const choices = schema.default === undefined ? [undefined, ...schema.enum] : schema.enum;
      const options = choices.map((one) => ({ value: String(one ?? ""), label: String(one ?? "") }));
      const choose = (chosen) => onChange(choices.find((one) => String(one ?? "") === chosen));
      return element(SelectControl, { label, options, value: String(value ?? ""), onChange: choose });
    }
    if (schema.type === "boolean")
      return element(ToggleControl, { label, checked: Boolean(value), onChange });
    if (schema.type === "array" || schema.type === "object")
      return element(JsonControl, { label, value, onChange });
    if (schema.type !== "number" && schema.type !== "integer")
      return element(TextControl, { label, value: value ?? "", onChange });
    const toNumber = (typed) =>
      typed === "" ? undefined : schema.type === "integer" ? Math.round(typed) : Number(typed);
    return element(TextControl, {
      label,
      type: "number",
      value: value ?? "",
      onChange: (typed) => onChange(toNumber(typed)),
    });
  }

  /** The component as the site renders it. It runs no script here, and a click selects the block. */
  function Preview({ name, title, attributes }) {
    const [html, setHtml] = useState("");
    const [height, setHeight] = useState(40);
    useEffect(() => {
      let isCurrent = true;
      const timer = setTimeout(async () => {
        const reply = await wp
          .apiFetch({ path: "/frontis/v1/block", method: "POST", data: { name, attributes } })
          .catch(() => null);
        if (isCurrent)
          setHtml(
            reply &&
              reply.html.replace("<head>", () => `<head><base href="${encodeURI(frontisEditor.server)}/">`),
          );
      }, 300);
      return () => {
        isCurrent = false;
        clearTimeout(timer);
      };
    }, [name, JSON.stringify(attributes)]);
    if (!html) return element("p", null, html === null ? `${title}: ${frontisEditor.noPreview}` : title);
    return element("iframe", {
      title,
      srcDoc: html,
      sandbox: "allow-same-origin",
      style: { display: "block", width: "100%", height, border: 0, pointerEvents: "none" },
      onLoad: ({ target }) => setHeight(Math.max(40, target.contentDocument.documentElement.offsetHeight)),
    });
  }

  for (const [name, { title, attributes: given }] of Object.entries(frontisEditor.blocks)) {
    // PHP writes an empty object as a list.
    const schemas = { ...given };
    function Edit({ attributes, setAttributes }) {
      const controls = Object.entries(schemas).map(([key, schema]) =>
        element(Control, {
          key,
          name: key,
          schema,
          value: attributes[key],
          onChange: (value) => setAttributes({ [key]: value }),
        }),
      );
      return element(
        "div",
        wp.blockEditor.useBlockProps(),
        element(wp.blockEditor.InspectorControls, null, element(PanelBody, { title }, controls)),
        element(Preview, { name, title, attributes }),
      );
    }
    if (!wp.blocks.getBlockType(name))
      wp.blocks.registerBlockType(name, {
        apiVersion: 3,
        title,
        category: "widgets",
        attributes: schemas,
        edit: Edit,
        save: () => null,
      });
  }

  async function tellWhetherLive() {
    const { isLive, message } = await wp.apiFetch({ path: "/frontis/v1/saved" });
    wp.data.dispatch("core/notices").createNotice(isLive ? "success" : "warning", message, {
      id: "frontis",
      type: isLive ? "snackbar" : "default",
    });
  }

  let wasSaving = false;
  wp.data.subscribe(() => {
    const editor = wp.data.select("core/editor");
    const isSaving = Boolean(editor?.isSavingPost() && !editor.isAutosavingPost());
    const hasSaved = wasSaving && !isSaving;
    wasSaving = isSaving;
    if (
      hasSaved &&
      editor.didPostSaveRequestSucceed() &&
      editor.getCurrentPostAttribute("status") === "publish"
    )
      tellWhetherLive();
  });
}
