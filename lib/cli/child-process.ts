// The child process for heavy work. Each module here names some with `inChildProcess` or `childTask`.
import "@/lib/operations/audit/export-log";
import "@/lib/operations/margin/run-margin";
import "@/lib/operations/reports/check-round";
import "@/lib/operations/reports/export-own";
import "@/lib/operations/reports/export-report";
import "@/lib/operations/reports/export-round-file";
import "@/lib/operations/statements/download-statement";
import "@/lib/operations/statements/issue-statements";
import "@/lib/operations/suppliers/import-roster";
import "@/lib/operations/uploads/advance-upload";
import { performChildTask } from "@/lib/operations/in-child-process";
import { CHILD_SCRIPT } from "@/lib/platform/child-process/run-in-child";
import { serveTasks } from "@/lib/platform/child-process/serve-tasks";

// Heavy work that calls for more does it here.
delete process.env[CHILD_SCRIPT];
serveTasks(performChildTask);
