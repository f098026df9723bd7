-- What the host lends to hot reload. runtime/reload/natives.ts fills this in before the world boots.

---@class ReloadNatives
---@field find_referrers fun(chunks: string[], objects: table[]): (table|function)[]
---@field mark_newer fun(marker: table) Sets the moment that `is_newer` compares with.
---@field is_newer fun(value: table): boolean
---@field join_upvalue fun(joiner: function, joiner_index: integer, owner: function, owner_index: integer)
---@field names_in fun(chunk: string): { globals: string[], locals: table<string, true> }
---@field successor_of fun(chunk: string, line: integer, last_line: integer, upvalues: string): function? factory
---@field new_fields_of fun(chunk: string, line: integer): { name: string, factory: function }[]
local native = {}

---@param functions table<string, function>
function native.install(functions)
    for name, implementation in pairs(functions) do
        native[name] = implementation
    end
end

return native
