// beanscope/plan
export { readPlan, type ReadPlanOptions } from "./application/read-plan.js";
export type {
  Report,
  ReportBean,
  ReportClass,
  ReportCondition,
  ReportDecision,
  ReportDependency,
  ReportFilter,
  ReportFix,
  ReportModule,
  ReportNote,
  ReportProblem,
  ReportScan,
  ReportSurvey,
} from "./explain/json.js";
