import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SNIPPETS } from "./snippets.ts";
import { expectSameOnBoth, numeral, outcome, quote } from "./two-ways.ts";

function check(sources: fc.Arbitrary<string>, numRuns: number): void {
  const agrees = (source: string): void => {
    expect(expectSameOnBoth(source)).not.toMatch(/^syntax error/);
  };
  fc.assert(fc.property(sources, agrees), { seed: 51, numRuns });
}

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => quote(chosen.join("")));

const number = fc
  .oneof(
    fc.double(),
    fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1e8),
    fc.integer({ min: -4000, max: 4000 }).map((n) => n / 8),
    fc.constantFrom(0, 1, -1, 2, 10, Infinity, -Infinity, Number.NaN, 2 ** 31, 2 ** 53, 1e14, 1e15),
  )
  .map(numeral);

const FUNCTIONS = `local names = {}
  for _, library in ipairs({ "_G", "string", "table", "math", "coroutine", "debug", "package" }) do
    for name, value in pairs(_G[library]) do
      if type(value) == "function" then names[#names + 1] = library .. "." .. name end
    end
  end
  table.sort(names)
  return table.concat(names, " ")`;

describe.each(Object.entries(SNIPPETS))("%s", (_, snippets) => {
  it.each(snippets)("%s", (source) => expect(expectSameOnBoth(source)).not.toMatch(/^syntax error/));
});

describe("the standard library", () => {
  const functions = outcome("lua51", FUNCTIONS).slice(1, -1).split(" ");

  it("has the same functions", () => expect(expectSameOnBoth(FUNCTIONS)).toContain("string.gfind"));

  it("treats any arguments alike", () => {
    // These change the VM or tell of its insides; C leaves the exponent of an infinity open.
    const impure = /frexp|debug|fenv|module|require|garbage|gcinfo|dump|seeall/;
    const callee = fc.constantFrom(...functions.filter((name) => !impure.test(name)));
    const values =
      `nil true false 0 1 2 3 -1 1.5 16 256 1e999 "5" "abc" "" "a\\0b" "%d" "(a)(b)" "0x1F" "\\200z" {} {3,1,2}
      {"b","a"} {1,nil,3} {x=1} echo type coroutine.create(echo) newproxy(true)`.split(/\s+/);
    const calls = fc
      .tuple(callee, fc.array(fc.constantFrom(...values), { maxLength: 4 }))
      .filter(([name, args]) => !(name === "table.insert" && args[1] === "1e999"))
      .map(
        ([name, args]) => `local function echo(...) return ... end
          return (function(...) return { ... }, ${name}(...) end)(${args})`,
      );
    check(calls, 3000);
  });

  it("computes the same bits", () => {
    const all = functions
      .filter((name) => name.startsWith("math."))
      .map((name) => (name === "math.frexp" ? `x - x == 0 and { ${name}(x) }` : `{ ${name}(x, y) }`));
    const operators = "x + y, x - y, x * y, x / y, x % y, x ^ y, x ^ 2, math.pow(x, 2), -x";
    check(
      fc.tuple(number, number).map((pair) => `local x, y = ${pair} return ${operators}, ${all}`),
      600,
    );
  });

  it("writes numbers alike", () => {
    const flags = fc.constantFrom("", "-", "+", " ", "#", "0", "+0");
    const size = fc.constantFrom("", "8", ".0", ".2", "12.5", ".14", ".20");
    const cases = fc.tuple(number, flags, size, fc.constantFrom(..."fegGEdxs"));
    check(
      cases
        .filter(([x, , , conversion]) => !"dx".includes(conversion) || Math.abs(Number(x.slice(1, -1))) < 2 ** 63)
        .map(([x, ...format]) => `return tostring(${x}), ${x} .. "", ("%${format.join("")}"):format(${x})`),
      1000,
    );
  });

  it("reads numbers alike", () => {
    const text = joined(["0", "1", "9", "f", "0x1", ".", "e", "p", "-", "+", " ", "inf", "ffffffff"], 5);
    check(
      text.map((s) => `local s = ${s} return tonumber(s), tonumber(s, 16), tonumber(s, 36)`),
      1000,
    );
  });

  it("matches patterns alike", () => {
    const pattern = joined("a b . %a %d %S [ab] [^a] [a-c%d] * + - ? ( ) () ^ $ %1 %b() %f[a] % [ ]".split(" "), 6);
    const cases = fc.tuple(joined([..."aab1 ()\0\xe9"], 9), pattern, joined(["x", "%0", "%1", "%2", "%%"], 2));
    const source = (given: string[]) => `local s, p, r = ${given}
      local function all() local found = {} for a, b in s:gmatch(p) do found[#found + 1] = { a, b } end return found end
      return { pcall(s.find, s, p) }, { pcall(s.match, s, p, -4) }, { pcall(s.gsub, s, p, r) }, pcall(all)`;
    check(cases.map(source), 1000);
  });

  it("sorts ties into the same order", () => {
    const source = (keys: number[]) => `local keys, order = { ${keys} }, {}
      for index = 1, #keys do order[index] = index end
      table.sort(order, function(a, b) return keys[a] < keys[b] end)
      return table.concat(order, " ")`;
    check(fc.array(fc.nat(5), { maxLength: 60, size: "max" }).map(source), 100);
  });
});
