-- Every change that a patch makes to the heap goes through here, so that a patch that fails can be taken back.

local PRIVATE = {}

local journal = {}

---Marks a table as bookkeeping, in which old functions and new tables must stay as they are.
---@generic T: table
---@param value T
---@return T
function journal.private(value)
    return setmetatable(value, PRIVATE)
end

---@param value any
---@return boolean
function journal.is_private(value)
    return debug.getmetatable(value) == PRIVATE
end

local entries = {}

local function note(restore, holder, key, value)
    entries[#entries + 1] = journal.private({ restore, holder, key, value })
end

function journal.set(holder, key, value)
    note(rawset, holder, key, rawget(holder, key))
    rawset(holder, key, value)
end

function journal.set_upvalue(holder, index, value)
    note(debug.setupvalue, holder, index, (select(2, debug.getupvalue(holder, index))))
    debug.setupvalue(holder, index, value)
end

function journal.set_metatable(holder, metatable)
    note(debug.setmetatable, holder, debug.getmetatable(holder))
    debug.setmetatable(holder, metatable)
end

function journal.make_private(holder)
    journal.set_metatable(holder, PRIVATE)
end

function journal.commit()
    entries = {}
end

function journal.undo()
    for index = #entries, 1, -1 do
        local entry = entries[index]
        entry[1](entry[2], entry[3], entry[4])
    end
    entries = {}
end

return journal
