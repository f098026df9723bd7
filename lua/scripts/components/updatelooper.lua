---Calls functions on every tick, for entities that have no component of their own to do it.
---@class UpdateLooper
local UpdateLooper = Class(function(self, inst)
    self.inst = inst
    self.onupdatefns, self.longupdatefns, self.onwallupdatefns, self.postupdatefns = {}, {}, {}, {}
end)

local function refresh(self)
    local inst = self.inst
    inst[(self.onupdatefns[1] or self.postupdatefns[1]) and "StartUpdatingComponent" or "StopUpdatingComponent"](
        inst,
        self
    )
    inst[self.onwallupdatefns[1] and "StartWallUpdatingComponent" or "StopWallUpdatingComponent"](inst, self)
end

for _, kind in ipairs({ "OnUpdate", "LongUpdate", "OnWallUpdate", "PostUpdate" }) do
    local list = kind:lower() .. "fns"
    UpdateLooper["Add" .. kind .. "Fn"] = function(self, fn)
        self[list] = JoinArrays(self[list], { fn })
        refresh(self)
    end
    UpdateLooper["Remove" .. kind .. "Fn"] = function(self, fn)
        self[list] = ExceptionArrays(self[list], { fn })
        refresh(self)
    end
end

-- Newest first. The lists are replaced on each change, so a function may remove itself.
local function run(self, fns, dt)
    for place = #fns, 1, -1 do
        fns[place](self.inst, dt)
    end
end

function UpdateLooper:OnUpdate(dt)
    run(self, self.onupdatefns, dt)
    run(self, self.postupdatefns)
end

function UpdateLooper:OnWallUpdate(dt)
    run(self, self.onwallupdatefns, dt)
end

function UpdateLooper:LongUpdate(dt)
    run(self, self.longupdatefns, dt)
end

return UpdateLooper
