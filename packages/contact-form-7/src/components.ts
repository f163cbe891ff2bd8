export { Control, QuizLabel, Turnstile, Wrap } from "./controls.tsx";
export { Form } from "./form.tsx";
