export { report as explore } from "./report.js";
