import type { HostedReporter } from "./host.ts";
import { HtmlReport } from "./html/report.ts";

/** One self-contained web page, with pictures of the pages that have findings. */
export const reporter: HostedReporter = { stream: (context, host) => new HtmlReport(context, host) };
