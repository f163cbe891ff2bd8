/**
 * A phone lays out a whole page before it paints any of it. This marks the document until its first frame, in which
 * layout.css leaves out what is far below the screen. A page that opens further down needs all of its height at once.
 */
const SCRIPT = `{
const visit=performance.getEntriesByType("navigation")[0],marks=document.documentElement.dataset,end=()=>delete marks.firstFrame;
if(visit?.type=="navigate"&&!/#/.test(visit.name+location.hash)&&!document.hidden){
marks.firstFrame="";addEventListener("load",end);requestAnimationFrame(()=>setTimeout(end))
}}`;

export function hastenFirstFrame({ head, scripts }: { head: string[]; scripts: string[] }): void {
  // Other scripts may measure the page as it loads.
  if ([...head, ...scripts].some((html) => html.includes("<script"))) return;
  // After a stylesheet, a script would hold up the parser until that has arrived.
  head.unshift(`<script>${SCRIPT.replaceAll("\n", "")}</script>`);
}
