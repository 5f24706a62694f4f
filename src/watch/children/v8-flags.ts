import v8 from "node:v8";

/** Turns a feature of V8 off, and gives the function that turns it on again. Only speed depends on these. */
export function suspend(feature: "lazy" | "turbo-inlining"): () => void {
  v8.setFlagsFromString(`--no-${feature}`);
  return () => v8.setFlagsFromString(`--${feature}`);
}
