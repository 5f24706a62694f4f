import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** The flow of the pipeline. A folder may import only from those before it. */
const flow = [
  "src/annotations",
  "src/source",
  "src/model",
  "src/environment",
  "src/loader",
  "src/plan",
  "src/survey",
  "src/container",
  "src/explain",
  "src/fix",
  "src/application",
  "src/testing",
  "src/watch",
  "components",
  "src/cli",
];

/** Heavy libraries, each with the one folder that may import it. */
const owners = {
  "ts-morph": "src/source",
  esbuild: "src/loader",
  chokidar: "src/watch",
  ink: "components",
  react: "components",
};

const importsPointOneWay = flow.map((folder, index) => ({
  files: [`${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        paths: Object.entries(owners)
          .filter(([, owner]) => owner !== folder)
          .map(([name, owner]) => ({ name, message: `Only ${owner} imports ${name}.` })),
        patterns: flow.slice(index + 1).map((later) => ({
          regex: `^(\\.\\./)+(src/)?${later.replace("src/", "")}/`,
          message: `Imports point one way: ${later} comes after ${folder}.`,
        })),
      },
    ],
  },
}));

/** The mappers prove what a third party can build, and load their drivers only when they are used. */
const mappersUsePublicApi = {
  files: ["src/mappers/**"],
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: "^(?!(beanscope|pg|@electric-sql/pglite|node:.+|\\./[^/]+)$)",
            message: 'The mappers import only "beanscope", Node and each other.',
          },
          {
            regex: "^(pg|@electric-sql/pglite)$",
            allowTypeImports: true,
            message: "Use loadDriver.",
          },
        ],
      },
    ],
    "no-restricted-syntax": ["error", "ImportExpression", "TSImportType"],
  },
};

export default defineConfig(
  { ignores: ["dist", "test/stored/index-1"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { "no-undef": "off", eqeqeq: "error" } },
  {
    files: ["{src,components}/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  importsPointOneWay,
  mappersUsePublicApi,
);
