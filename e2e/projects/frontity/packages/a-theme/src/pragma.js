/** @jsx jsx */
import { jsx } from "@emotion/core";

export default () => <p id="pragma" css={{ color: "blue" }} />;
