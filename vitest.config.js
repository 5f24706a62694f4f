import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    maxWorkers: "100%",
    // Many tests start real processes. The limits only end a hang; no test measures speed.
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
