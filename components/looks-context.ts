import { createContext } from "react";
import type { Looks } from "./text/looks.js";

export const LooksContext = createContext<Looks>({ hasColour: true, isAscii: false });
