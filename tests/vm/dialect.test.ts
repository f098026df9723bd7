/** Where Lua 5.3 differs from 5.1, with what 5.1 gives. */
import { describe, expect, it } from "vitest";
import { VM_NAMES } from "../../runtime/vm/vm.ts";
import { outcome } from "./two-ways.ts";

const names = (count: number) => Array.from({ length: count }, (_, index) => `v${index}`);

const CASES: [source: string, expected: string][] = [
  ['return 10/2 .. ""', '"5"'],
  ["return 65536*65536, 2147483647+1, #'ab' * 2^31", "4294967296, 2147483648, 4294967296"],
  ["return tostring(5 % 0), tostring(-(0/0)), 1/0 .. '', -5 % 3, 5.5 % -2", '"nan", "nan", "inf", 1, -0.5'],
  ["return tostring(1e15), tostring(1e14 - 1), tostring(0.1 + 0.2)", '"1e+15", "99999999999999", "0.3"'],
  ["return 10^-4 == 0.0001, 2^53, (-8)^(1/3) ~= (-8)^(1/3)", "true, 9007199254740992, true"],
  ["return ('%d %x %5.1f'):format(2.7, 2^40, 0.25), ('%d'):format(2^40)", '"2 10000000000   0.2", "1099511627776"'],
  ["local s = 'abcd' return s:sub(1.5, 3.2), s:sub(2, 2^40), s:sub(1, math.huge)", '"abc", "bcd", ""'],
  ["return #{nil, nil, 3}", "3"],
  ["local function f(...) return unpack({...}) end return f(1, nil, nil, 4)", "1, nil, nil, 4"],
  ["local t = {} table.insert(t, 5, 'v') return t", '{5="v"}'],
  [String.raw`return "a\/b", "\x41\z", ("x"):gsub("x", "%.")`, '"a/b", "x41z", ".", 1'],
  ["for _ in ipairs(setmetatable({}, { __index = { 1 } })) do return true end return false", "false"],
  ["return #setmetatable({}, { __len = function() return 9 end })", "0"],
  ["for _ in pairs(setmetatable({}, { __pairs = error })) do end return 'ignored'", '"ignored"'],
  ["return (function(...) return arg end)(5, nil)", '{"n"=2, 1=5}'],
  ["return (function(...) return arg, ... end)(5)", "nil, 5"],
  ["local up = 1 return debug.getupvalue(function() return missing, up end, 1)", '"up", 1'],
  ["return collectgarbage(), collectgarbage('count') > 0", "0, true"],
  ["local goto, _ENV = 1, 2 for _ = 1, 2 do break; end return goto + _ENV, type(type)", '3, "function"'],
  ["local function make() return function() end end return make() == make()", "false"],
  ["local t = { ['\\1\\17'] = 1, ['\\17\\1'] = 2 } return t['\\1\\17'], '\\n' < 'a'", "1, true"],
  ["return math.type, table.unpack, utf8, string.pack, rawlen", "nil, nil, nil, nil, nil"],
  ["return 1 // 2", "syntax error: t:1: unexpected symbol near '/'"],
  [
    "return coroutine.wrap(function() return pcall(coroutine.yield) end)()",
    'false, "attempt to yield across metamethod/C-call boundary"',
  ],
  // The game, unlike stock Lua 5.1, allows more than 60 upvalues.
  [
    `local ${names(150)} = 1 return debug.getinfo(function() return ${names(150)} end).nups, (function() return ${names(150)} end)() + 1`,
    "150, 2",
  ],
];

describe.each(VM_NAMES)("Lua 5.1 on %s", (vm) => {
  it.each(CASES)("%s", (source, expected) => expect(outcome(vm, source)).toBe(expected));
});
