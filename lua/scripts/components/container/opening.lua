-- Who has a container open. It closes on anyone who walks away.
local order = require("util/order")
local call = require("components/shared/upkeep").call

local Opening = {}

local REACH = 3

local function note_opener(self, doer, open)
    self.openlist[doer] = open
    self.opencount = GetTableSize(self.openlist)
    if doer.components.inventory then
        doer.components.inventory.opencontainers[self.inst] = open
    end
    self.inst[self.opencount > 0 and "StartUpdatingComponent" or "StopUpdatingComponent"](self.inst, self)
end

---Opening one container closes the opener's others of the same type.
---@param doer EntityScript?
function Opening:Open(doer)
    if doer == nil or self.openlist[doer] then
        return
    end
    for other in order.pairs(doer.components.inventory and doer.components.inventory.opencontainers or {}) do
        if other.prefab == self.inst.prefab or other.components.container.type == self.type then
            other.components.container:Close(doer)
        end
    end
    note_opener(self, doer, true)
    self.inst:PushEvent("onopen", { doer = doer })
    if self.opencount == 1 then
        call(self.onopenfn, self.inst, { doer = doer })
    end
    call(self.onanyopenfn, self.inst, { doer = doer })
end

---@param doer EntityScript? Without it, the container closes for everyone.
function Opening:Close(doer)
    for _, opener in ipairs(doer and { doer } or self:GetOpeners()) do
        if self.openlist[opener] then
            note_opener(self, opener, nil)
            if self.opencount == 0 then
                call(self.onclosefn, self.inst, opener)
            end
            call(self.onanyclosefn, self.inst, { doer = opener })
            self.inst:PushEvent("onclose", { doer = opener })
        end
    end
end

function Opening:OnRemoveEntity()
    self:Close()
end

Opening.OnRemoveFromEntity = Opening.OnRemoveEntity

---@return EntityScript[]
function Opening:GetOpeners()
    return order.keys(self.openlist)
end

---@return boolean
function Opening:IsOpen()
    return self.opencount > 0
end

---@return boolean
function Opening:IsOpenedBy(doer)
    return self.openlist[doer] == true
end

---@return boolean
function Opening:IsOpenedByOthers(doer)
    return self.opencount > (self.openlist[doer] and 1 or 0)
end

---@return boolean
function Opening:CanOpen()
    return self.openlimit == nil or self.opencount < self.openlimit
end

function Opening:OnUpdate()
    for opener in order.pairs(self.openlist) do
        if not (opener:IsValid() and opener:IsNear(self.inst, REACH + self.inst:GetPhysicsRadius(0))) then
            self:Close(opener)
        end
    end
end

return Opening
