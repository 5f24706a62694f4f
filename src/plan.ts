// beanscope/plan
export { readPlan, type ReadPlanOptions } from "./application/read-plan.js";
export type {
  Report,
  ReportBean,
  ReportClass,
  ReportCondition,
  ReportDecision,
  ReportFilter,
  ReportFix,
  ReportModule,
  ReportNote,
  ReportProblem,
  ReportScan,
} from "./explain/json.js";
