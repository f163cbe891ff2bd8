/** The two promises to users of the last release. They share one checkout of it, so they run one after the other. */
import "./released/formats.ts";
import "./released/interfaces.ts";
