// The worker's entry in a checkout, where Node needs help to read TypeScript. The built package starts at main.js.
import { register } from "tsx/esm/api";

register();
await import("./main.ts");
