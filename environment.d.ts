/** What a project's code can use besides TypeScript: the `css` prop, and imports of styles, files and `.graphql`. */
/// <reference types="vite/client" />
/// <reference types="@emotion/react/types/css-prop" />

declare module "*.graphql" {
  const text: string;
  export default text;
}
