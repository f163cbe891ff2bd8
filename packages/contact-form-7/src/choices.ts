/** What the plugin's own script does for checkboxes and radio buttons. */

const choiceOf = (freeText: Element): HTMLInputElement | null | undefined =>
  freeText.closest(".has-free-text")?.querySelector("[type=checkbox], [type=radio]");

/** Typing beside "Other" ticks it, and an exclusive checkbox unticks the rest. Gives the control whose tick changed. */
export function settleChoices(changed: HTMLInputElement): HTMLInputElement | undefined {
  const choice = changed.matches(".wpcf7-free-text") && changed.value ? choiceOf(changed) : undefined;
  if (choice) choice.checked = true;
  const ticked = choice ?? changed;
  if (ticked.checked)
    for (const other of ticked.closest(".wpcf7-exclusive-checkbox")?.querySelectorAll("input") ?? [])
      other.checked = other === ticked;
  return choice ?? undefined;
}

/** The plugin adds a free text to whichever choice comes last, so it is left out unless its own is ticked. */
export function fieldsToSend(form: HTMLFormElement): FormData {
  const fields = new FormData(form);
  for (const input of form.querySelectorAll<HTMLInputElement>(".wpcf7-free-text"))
    if (!choiceOf(input)?.checked) fields.delete(input.name);
  return fields;
}
