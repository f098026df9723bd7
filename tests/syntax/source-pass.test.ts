import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createVm } from "../../runtime/vm/create-vm.ts";
import { LuaSyntaxError } from "../../runtime/vm/errors.ts";
import { compile, expectSameOnBoth } from "../vm/two-ways.ts";
import { program } from "./programs.ts";

const [fengari, lua51] = [createVm("fengari"), createVm("lua51")];

/** Compiles without running. Anything thrown but a syntax error fails the test. */
function verdict(vm: typeof fengari, source: string): string {
  try {
    vm.release(compile(vm, source));
    return "compiles";
  } catch (error) {
    if (error instanceof LuaSyntaxError) return error.message;
    throw error;
  }
}

const DAMAGE = [
  ..."()[]{}=.,;:'\"\\-~#@\x1b\n\r\xff",
  "",
  "end",
  "[[",
  "]]",
  "--[=[",
  "...",
  "0x1",
  "1e",
  "\\999",
  " break ",
];

const damaged = fc
  .tuple(program, fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...DAMAGE)), { minLength: 1, maxLength: 3 }))
  .map(([source, edits]) =>
    edits.reduce((text, [place, length, piece]) => {
      const at = place % text.length;
      return text.slice(0, at) + piece + text.slice(at + length);
    }, source),
  );

describe("the source pass", () => {
  it("keeps the results, errors and lines of generated programs", () => {
    const agrees = (source: string): void => {
      expect(expectSameOnBoth(source)).toMatch(/^\{/);
    };
    fc.assert(fc.property(program, agrees), { seed: 51, numRuns: 500 });
  });

  it("gives damaged source the verdict of Lua 5.1, word for word", () => {
    const agrees = (source: string): void => {
      expect(verdict(fengari, source)).toBe(verdict(lua51, source));
    };
    fc.assert(fc.property(damaged, agrees), { seed: 51, numRuns: 700 });
  });

  it("does the same for noise", () => {
    const noise = fc.array(fc.constantFrom(...DAMAGE, "a", " ", "1", "return ", "x=")).map((pieces) => pieces.join(""));
    const agrees = (source: string): void => {
      expect(verdict(fengari, source)).toBe(verdict(lua51, source));
    };
    fc.assert(fc.property(noise, agrees), { seed: 51, numRuns: 2000 });
  });

  const list = (count: number, item: (index: number) => string) => Array.from({ length: count }, (_, at) => item(at));

  it.each([
    ["200 locals", `local ${list(200, (n) => `v${n}`)} = 1 return v0 .. v0, v0 % 2`],
    ["201 locals", `local ${list(201, (n) => `v${n}`)}`],
    ["a long sum", `local a = 1 return ${list(1000, () => "a").join("+")}`],
    ["a long chain of or", `local a return ${list(1000, () => "a").join(" or ")} or 1`],
    ["a long concatenation", `local a = 1 return ${list(150, () => "a").join("..")}`],
    ["many branches", `local a = 999 if ${list(1000, (n) => `a == ${n} then return ${n}`).join(" elseif ")} end`],
    ["many constants", `local t = { ${list(30000, (n) => `${n}.5`)} } return #t % 7.25, t[30000] .. "x", 3 ^ t[1]`],
    ["nested tables", `return #${"{ a, ".repeat(60)}1${"}".repeat(60)}`],
    ["nested functions", `return ${"(function() return ".repeat(40)}1${" end)()".repeat(40)}`],
    ["every kind of line break", "local s = [[\r\na\n\rb\r]]\r\n\n\rerror(s)"],
  ])("copes with %s", (_, source) => void expectSameOnBoth(source));

  it.each(["(", "{", "do ", "-", "not ", "function() return ", "a..", "a^"])(
    "refuses endless nesting of %s",
    (opener) => {
      const source = (opener === "do " ? "" : "return ") + `${opener} `.repeat(100_000);
      for (const vm of [fengari, lua51]) expect(verdict(vm, source)).toBe("t:1: chunk has too many syntax levels");
    },
  );
});
