---@meta sim
-- For the Lua language server: the words of a spec, and the `sim` helper. It is never run.

---A block of tests. Words in its name that begin with `#` are tags.
---@param name string
---@param body fun()
function describe(name, body) end
context = describe

---Like `describe`, and puts the globals and the loaded modules back afterwards.
---@param name string
---@param body fun()
function insulate(name, body) end

---Like `describe`, and hands its globals and loaded modules on to the blocks around it.
---@param name string
---@param body fun()
function expose(name, body) end

---A test. Without a body it is pending.
---@param name string
---@param body? fun()
function it(name, body) end
spec, test = it, it

---Declares a test that does not run; or, inside a test, ends it as pending.
---@param name string
---@param body? fun()
function pending(name, body) end

---Runs once before a block's tests. In a world spec it runs in each test's world.
---@param hook fun()
function setup(hook) end
lazy_setup, strict_setup = setup, setup

---Runs once after a block's tests. In a world spec it runs in each test's world.
---@param hook fun()
function teardown(hook) end
lazy_teardown, strict_teardown = teardown, teardown

---@param hook fun()
function before_each(hook) end

---@param hook fun()
function after_each(hook) end

---Runs when the current test ends, however it ends.
---@param cleanup fun()
function finally(cleanup) end

---Shuffles a block's tests.
---@param seed? integer|false
function randomize(seed) end

---Words join with `.` or `_`, as in `assert.is_not.equal`. The expected value comes first.
---@class Assertions
---@field is Assertions
---@field are Assertions
---@field has Assertions
---@field does Assertions
---@field no Assertions
---@field is_not Assertions
---@field are_not Assertions
---@field has_no Assertions
---@field does_not Assertions
---@field equal fun(expected: any, actual: any, message?: string) The very same value.
---@field same fun(expected: any, actual: any, message?: string) Equal contents, at any depth.
---@field near fun(expected: number, actual: number, tolerance: number, message?: string)
---@field matches fun(pattern: string, text: string, start?: integer, plain?: boolean)
---@field truthy fun(value: any, message?: string)
---@field falsy fun(value: any, message?: string)
---@field is_true fun(value: any, message?: string)
---@field is_false fun(value: any, message?: string)
---@field is_nil fun(value: any, message?: string)
---@field is_not_nil fun(value: any, message?: string)
---@field unique fun(list: table, deeply?: boolean)
---@field has_error fun(body: fun(), expected?: any, message?: string)
---@field has_no_error fun(body: fun())
---@field error_matches fun(body: fun(), pattern: string, start?: integer, plain?: boolean)
---@field matches_snapshot fun(value: any, name?: string) Compares with the file in `__snapshots__`.
---@field running fun(inst: table, label: string) The brain's running branch has a node with this label.
---@field in_state fun(inst: table, name: string) The stategraph is in this state.
---@field has_tag fun(inst: table, tag: string)
---@field spy fun(spy: Spy|function): SpyAssertions
---@field stub fun(stub: Stub|function): SpyAssertions
---@field message fun(text: string): Assertions
---@field register fun(self: Assertions, kind: string, name: string, test: function, yes?: string, no?: string)
---@field [string] any
---@overload fun(value: any, message?: any, ...: any): any
assert = {}

---@class SpyAssertions
---@field was SpyAssertions
---@field was_not SpyAssertions
---@field called fun(times?: integer)
---@field called_at_least fun(times: integer)
---@field called_at_most fun(times: integer)
---@field called_with fun(...: any) Arguments may be matchers.
---@field returned_with fun(...: any)
---@field [string] any

---@class Spy
---@field calls { vals: any[], refs: any[] }[]
---@field clear fun(self: Spy): Spy Forgets its calls.
---@field revert fun(self: Spy): function Puts back what it replaced.
---@overload fun(...: any): ...

---@class StubAnswers
---@field returns fun(...: any): Stub
---@field invokes fun(answer: function): Stub

---@class Stub: Spy, StubAnswers
---@field by_default StubAnswers
---@field on_call_with fun(...: any): StubAnswers

---Calls through to a function, and records the calls.
---@class SpyMaker
---@field new fun(callback?: function): Spy
---@field on fun(owner: table, key: any): Spy
---@overload fun(callback?: function): Spy
spy = {}

---Replaces a function with one that records its calls and returns the values given.
---@class StubMaker
---@field new fun(owner?: table, key?: any, ...: any): Stub
---@overload fun(owner?: table, key?: any, ...: any): Stub
stub = {}

---Turns each function in a table into a spy, or a stub.
---@class MockMaker
---@field new fun(subject: table, stubbed?: boolean): table
---@field clear fun(subject: table): table
---@field revert fun(subject: table): table
---@overload fun(subject: table, stubbed?: boolean): table
mock = {}

---Matchers stand for arguments: `match._` for any, `match.is_string()`, `match.is_ref(value)` and so on.
---@type table<string, any>
match = {}

---@class SimWorld
---@field seed? integer
---Rows of tiles: `.` grass, `f` forest, `s` savanna, `r` rock, `m` marsh, `d` dirt, `~` ocean, `#` void.
---@field map? string[]
---@field location? "forest"|"cave"
---@field config? table<string, any> The mod's options.
---@field settings? table<string, string> World settings, such as `{ day = "onlynight" }`.

---@class SimEvent
---@field time number
---@field event string
---@field data any

---@class Sim
---@field library "built-in"|"game"
local sim = {}

---Chooses the world for the tests of this file or `describe`.
---@param options SimWorld
function sim.world(options) end

---@param prefab string
---@param x? number
---@param z? number
---@return table inst
function sim.spawn(prefab, x, z) end

---While a player is in the world, entities far from every player sleep.
---@param character? string "wilson" by default
---@param x? number
---@param z? number
---@return table player
function sim.add_player(character, x, z) end

---@param player table
function sim.remove_player(player) end

---Runs a line as the console of `vivarium dev` does, so it may be an expression, and may set new globals.
---@param code string
---@return any ...
function sim.console(code) end

---@param inst table
---@param x number
---@param z number
function sim.teleport(inst, x, z) end

---Starts an entity on its way to a point.
---@param inst table
---@param x number
---@param z number
function sim.walk(inst, x, z) end

---@param inst table
---@param prefab string
---@param count? integer
---@return table item the last one given, or the stack that it joined
function sim.give(inst, prefab, count) end

---Starts an action, walking to it if need be.
---@param doer table
---@param action table|string such as `ACTIONS.CHOP` or "CHOP"
---@param target? table
---@param item? table
---@param point? table a `Vector3`
---@return table action the `BufferedAction`
function sim.act(doer, action, target, item, point) end

---@param phase "day"|"dusk"|"night"
function sim.set_phase(phase) end

---@param season "autumn"|"winter"|"spring"|"summer"
function sim.set_season(season) end

---@param moon "new"|"quarter"|"half"|"threequarter"|"full"
function sim.set_moon(moon) end

---@param seconds number
function sim.advance(seconds) end

---@param count? integer ticks of 1/30 s; one by default
function sim.tick(count) end

---Ticks until the condition holds, and fails the test after `timeout` seconds of game time.
---@param condition fun(): any
---@param timeout? number 30 by default
---@return number seconds taken
function sim.advance_until(condition, timeout) end

---@param inst table
---@param ... string the events
---@return SimEvent[] events a list that grows as they happen
function sim.record(inst, ...) end

---@param wanted string|fun(inst: table): any a prefab's name, or a test
---@return table[] entities oldest first
function sim.find(wanted) end

---@param a table an entity or a point
---@param b table
---@return number
function sim.distance(a, b) end

---@param inst table
---@return string[] labels of the brain's running branch, from the root down
function sim.branch(inst) end

---@param inst table
---@param label string
---@return boolean
function sim.running(inst, label) end

---Saves the world, and boots the library and the mods again from that save.
---@return fun(old: table): table? successor finds an entity's new self
function sim.reload() end

---Starts recording events, states, branches and positions, for `assert.matches_snapshot`.
---@param ... table the entities to follow; by default, all
---@return table trace
function sim.trace(...) end

---The shape of an entity's brain, for `assert.matches_snapshot`.
---@param inst table
---@return table tree
function sim.tree(inst) end

return sim
