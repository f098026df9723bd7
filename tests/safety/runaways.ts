/** Scripts that never end by themselves. Each goes wrong on its second line. */

export const ENDLESS: Record<string, string> = {
  "a loop": "local n = 0\nwhile true do end",
  "a counting loop": "local n = 0\nfor _ = 1, math.huge do n = n + 1 end",
  "a loop that repeats": "local a, b = 1, 2\nrepeat until a > b",
  "an iterator": "local n = 0\nfor _ in rawequal, 1, 1 do end",
  "tail calls": "local f\nfunction f() return f() end f()",
  "a loop in pcall": "local n = 0\nwhile true do pcall(function() while true do end end) end",
  "a loop in a coroutine":
    "local n = 0\nwhile true do coroutine.resume(coroutine.create(function() while true do end end)) end",
  "a swarm of coroutines": "local n = 0\nwhile true do coroutine.wrap(function() end)() end",
  "a loop in an error handler": "local n = 0\nwhile true do xpcall(error, function() while true do end end) end",
  "a loop in the handler of an overflow":
    "local function f() return 1 + f() end\nxpcall(f, function() while true do end end)",
  "a loop after debug.sethook()": "debug.sethook()\nwhile true do debug.sethook() end",
  "a loop in a hook": "local n = 0\ndebug.sethook(function() while true do end end, '', 1) while true do end",
  "a loop in a finalizer":
    "local p = newproxy(true)\ngetmetatable(p).__gc = function() while true do end end p = nil while true do collectgarbage() end",
  "a loop in a comparison": "local n = 0\ntable.sort({ 1, 2 }, function() while true do end end)",
  "a loop that compiles":
    "local text = ('x = 1 '):rep(2000)\nfor n = 1, math.huge do loadstring(text .. n) loadstring(text .. 'y=' .. n) end",
  "a pattern that backtracks": "local text = ('a'):rep(60)\ntext:find(('a*'):rep(30) .. 'b')",
  "a quadratic pattern": "local text = ('a'):rep(1e6)\ntext:gsub('.-b', '')",
  "a quadratic plain search":
    "local text, part = ('a'):rep(2e6), ('a'):rep(5e5)\nwhile true do text:find(part .. 'b' .. part, 1, true) end",
  "comparing long strings": "local a, b = ('a'):rep(3e6) .. 'x', ('a'):rep(3e6) .. 'y'\nwhile a < b and a ~= b do end",
  "converting a long string": "local text = (' '):rep(3e6) .. '1'\nwhile true do local _ = tonumber(text) + text end",
  "shifting a list": "local t = {}\ntable.insert(t, -2 ^ 31, 1) while true do end",
  "counting memory": "local t = {}\nfor n = 1, 2e4 do t[n] = {} end while true do collectgarbage('count') end",
  "deep tracebacks":
    "local f\nfunction f(n) if n > 0 then f(n - 1) end while true do debug.traceback() debug.getinfo(9000) end end f(10000)",
};

export const GREEDY: Record<string, string> = {
  "one table": "local t = {}\nfor n = 1, math.huge do t[n] = n end",
  "many tables": "local t\nwhile true do t = { t } end",
  "tables in pcall": "local t\nwhile true do pcall(function() while true do t = { t } end end) end",
  closures: "local f\nwhile true do local g = f f = function() return g end end",
  coroutines: "local t = {}\nwhile true do t[#t + 1] = coroutine.wrap(function() end) end",
  "string.rep": "local n = 0\nlocal s = ('x'):rep(2 ^ 31 - 1)",
  "many strings": "local t = {}\nfor n = 1, math.huge do t[('x'):rep(1e5) .. n] = true end",
  doubling: "local s = 'x'\nwhile true do s = s .. s end",
  "table.concat": "local s = 'x'\nwhile true do s = table.concat({ s, s, s }) end",
  gsub: "local s = ('x'):rep(1e4)\nwhile true do s = s:gsub('x', s) end",
};

export const RECURSIVE: Record<string, string> = {
  calls: "local f\nfunction f() return 1 + f() end f()",
  "growing arguments": "local f\nfunction f(...) return 1 + f(1, ...) end f()",
  metamethods: "local t = {}\nsetmetatable(t, { __index = function(_, k) return t[k] end }) return t.x",
  callbacks: "local f\nfunction f() return (('x'):gsub('.', f)) end f()",
  "a deep pattern": "local text = ('a'):rep(3e5)\ntext:find(('a?'):rep(3e5))",
};
