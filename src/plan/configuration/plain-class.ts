import type { BuiltIn } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";

/** Those that say something only about the class's own bean. */
const aboutItself = new Set<BuiltIn>([
  ...(["Component", "Service", "Repository", "Controller", "RestController"] as const),
  ...(["Scope", "RequestScope", "SessionScope", "Lazy", "Primary", "Order", "DependsOn"] as const),
  ...(["Autowired", "Qualifier", "Value", "PostConstruct", "PreDestroy", "EventListener"] as const),
]);

/** Most classes have no condition to ask, and parsing them as configurations would find nothing. */
export function isPlainClass({ usage }: ProjectClass): boolean {
  if (usage.inherits) return false;
  for (const name of usage.annotations) if (!aboutItself.has(name)) return false;
  return true;
}
