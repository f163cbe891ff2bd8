export { CharacterCount, ContainerPost, Control, QuizLabel, Turnstile, Wrap } from "./controls.tsx";
export { Form } from "./form.tsx";
export { transmit } from "./transmit.ts";
