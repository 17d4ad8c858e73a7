// The explanation graph of the chosen part of a line, which leads back to the motor. It is fetched only while it is open.
import { graphView } from "./graph.js";
import { call, fill, h, problem, t } from "./shared.js";

// Of the drawings that the server makes, in pixels.
const COLUMN = 222;
const MARGINS = 26;
const MOST_COLUMNS = 5;

let isWanted = false; // it stays open from one part, or one edit, to the next

export function partGraph(draft, place) {
  const line = structuredClone(draft); // the graph must be of the line that gave the verdicts beside it
  const body = h("div");
  const ontoggle = async () => {
    isWanted = details.open;
    if (!details.open || body.firstChild) return;
    const columns = Math.min(Math.max(Math.floor((body.clientWidth - MARGINS) / COLUMN), 1), MOST_COLUMNS);
    fill(body, h("p.quiet", {}, t("Drawing…", "正在绘制…")));
    fill(body, await call("line/graph", { line }, { place, columns }).then(({ page }) => graphView(page), problem));
  };
  const details = h("details.group.part-graph", { open: isWanted, ontoggle }, h("summary", {}, t("Why: its graph, back to the motor", "依据：追溯到电动机的推理图")), body);
  return details;
}
