// The child process for heavy work. Each module here names some with `heavy` or `heavyWork`.
import "@/lib/operations/audit/export-log";
import "@/lib/operations/margin/run-margin";
import "@/lib/operations/reports/check-round";
import "@/lib/operations/reports/export-own";
import "@/lib/operations/reports/export-report";
import "@/lib/operations/reports/export-round-file";
import "@/lib/operations/statements/download-statement";
import "@/lib/operations/suppliers/import-roster";
import "@/lib/operations/uploads/advance-upload";
import { performHeavyWork } from "@/lib/operations/heavy";
import { APART_SCRIPT } from "@/lib/platform/apart/run-apart";
import { serveTasks } from "@/lib/platform/apart/serve-tasks";

// Heavy work that calls for more does it here.
delete process.env[APART_SCRIPT];
serveTasks(performHeavyWork);
