/** The entry of a site's bundle. `frontis/shop` itself has no sheet, so that a test runner can import it. */
import "./shop.css";

export { default } from "./index.ts";
