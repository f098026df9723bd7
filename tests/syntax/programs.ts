/** Generates valid Lua 5.1 programs that end, with line breaks in arbitrary places. */
import fc from "fast-check";

const BINARY = ["+", "-", "*", "/", "%", "^", "..", "==", "~=", "<", "<=", ">", ">=", "and", "or"];
const NUMBERS = ["0", "1", "2", "3", "7", "0.5", "1e3", "0x10", "65536", "2147483647", "1e15", ".1", "3."];
const STRINGS = ['""', '"a"', "'10'", '"\\65\\n"', "[[x\ny]]", "[==[]]]==]", '"\\/"', '"goto"'];

const PRELUDE = `
local log = {}
local function note(...) log[#log + 1] = { n = select("#", ...), ... } return ... end
local events = { __call = function(_, ...) return ... end, __unm = function() return 4 end }
for _, event in ipairs({ "add", "sub", "mul", "div", "mod", "pow", "concat", "lt", "le", "eq" }) do
    events["__" .. event] = function(left, right) note(event, type(left), type(right)) return 1 end
end
local o, p = setmetatable({}, events), setmetatable({}, events)
local a, b, goto, t = 1, 2.5, "3", { 5, 6, x = 7, m = function(_, ...) return ... end }
_ENV = 8
`;

/** Marks where a line may break. */
const BREAK = "\u0001";
const join = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(BREAK));
const one = fc.constantFrom<string[]>;

function template(words: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...holes).map((texts) => String.raw({ raw: words }, ...texts.map((text) => BREAK + text + BREAK)));
}

const variable = one("a", "b", "goto", "_ENV", "t.x", "t[1]");

const { block } = fc.letrec<Record<"value" | "list" | "statement" | "block", string>>((tie) => {
  const [value, list, body] = [tie("value"), tie("list"), tie("block")];
  return {
    value: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      { weight: 8, arbitrary: fc.oneof(one(...NUMBERS), variable) },
      { weight: 2, arbitrary: one(...STRINGS, "nil", "true", "false", "o", "p", "t", "missing", "...", "#t") },
      { weight: 8, arbitrary: join(value, one(...BINARY), value) },
      join(one("-", "not", "#"), value),
      template`(${value})`,
      template`note(${list})`,
      join(one("t"), one(":m(a)", ".m(t, b)", ":absent()", ":m{ 1 }", ":m's'")),
      template`t[${value}]`,
      template`#{${list}}`,
      template`{x = ${value}, ${list}}`,
      template`select("#", unpack({${list}}))`,
      template`(function(a, ...) return ${list} end)(${list})`,
    ),
    list: fc.array(value, { minLength: 1, maxLength: 3 }).map((values) => values.join(`,${BREAK}`)),
    statement: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      { weight: 4, arbitrary: template`note(${list})` },
      { weight: 2, arbitrary: template`${variable} = ${value}` },
      template`${variable}, ${variable} = ${list}`,
      template`local a, goto = ${list}`,
      template`if ${value} then ${body} elseif ${value} then ${body} else ${body} end`,
      template`for a = ${one("1, 2", "0.5, 3", "'2', '1', -1", "b and 3, 4", "t, 2", "1, nil")} do ${body} end`,
      template`for a, b in ${one("ipairs({ 4, 5 })", "next, { 6 }")} do ${body} if ${value} then break; end end`,
      template`do local n = 0 while n < 2 do n = n + 1 ${body} end end`,
      template`repeat local done = true ${body} until done or ${value}`,
      template`local function f(b, ...) ${body} return ${list} end note(f(${list}))`,
      template`note((function(...) return arg end)(${list}))`,
      template`note(pcall(function(...) ${body} end, ${list}))`,
    ),
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join(";\n")),
  };
});

/** A program that returns what it logged, and the error that stopped it, if any. */
export const program = fc.tuple(block, fc.array(fc.nat(7), { minLength: 1, maxLength: 9 })).map(([text, gaps]) => {
  let index = 0;
  const laidOut = text.replaceAll(BREAK, () => (gaps[index++ % gaps.length] === 7 ? " -- note\n" : " "));
  return `${PRELUDE}return log, pcall(function(...)\n${laidOut}\nend, 9, nil)`;
});
