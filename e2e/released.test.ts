/** The two promises to users of each release. The files share one checkout of it, so they run one after the other. */
import "./released/formats.ts";
import "./released/later-formats.ts";
import "./released/interfaces.ts";
