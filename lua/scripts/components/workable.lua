-- Something that gives way to chopping, mining, digging or hammering. Tagged "<ACTION>_workable" while it can.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

-- Sums of fractional work may fall this short of zero.
local ROUNDING = 0.01

local function refresh(self)
    local workleft, repairable = self.workleft or 0, self.inst.components.repairable
    upkeep.own_tags(self, { self.workable and self.action and workleft > 0 and self.action.id .. "_workable" or nil })
    if repairable then
        repairable:SetWorkRepairable(self.workable and workleft < (self.maxwork or -1))
    end
end

---@class Workable
local Workable = Class(function(self, inst)
    self.inst = inst
    self.workleft, self.maxwork, self.savestate = 10, -1, false
    self.action, self.workable = ACTIONS.CHOP, true
end, nil, { workleft = refresh, maxwork = refresh, action = refresh, workable = refresh })

setters(Workable, {
    SetWorkAction = "action",
    SetWorkable = "workable",
    SetRequiresToughWork = "tough",
    SetOnLoadFn = "onloadfn",
    SetOnWorkCallback = "onwork",
    SetOnFinishCallback = "onfinish",
    SetWorkMultiplierFn = "workmultiplierfn",
    SetShouldRecoilFn = "shouldrecoilfn",
})

---@return table?
function Workable:GetWorkAction()
    return self.action
end

---@param work number
function Workable:SetMaxWork(work)
    self.maxwork = math.max(1, work or 10)
end

---@param work number
function Workable:SetWorkLeft(work)
    self.workable = true
    self.workleft = math.min(math.max(1, work or 10), self.maxwork > 0 and self.maxwork or math.huge)
end

---@return number
function Workable:GetWorkLeft()
    return self.workable and self.workleft or 0
end

---@return boolean
function Workable:CanBeWorked()
    return self:GetWorkLeft() > 0
end

---@param worker EntityScript
---@param tool EntityScript?
---@param numworks number
---@return boolean recoil
---@return number numworks the work that still gets done
function Workable:ShouldRecoil(worker, tool, numworks)
    local recoil, remaining = upkeep.call(self.shouldrecoilfn, self.inst, worker, tool, numworks)
    if recoil ~= nil then
        return recoil, remaining or (recoil and 0 or numworks)
    end
    local implement = tool and tool.components.tool
    if self.tough and not (worker:HasTag("toughworker") or (implement and implement:CanDoToughWork())) then
        return true, 0
    end
    return false, numworks
end

---@param worker EntityScript
---@param numworks? number
function Workable:WorkedBy(worker, numworks)
    local inventory = worker.components.inventory
    local tool = inventory and inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    self:WorkedBy_Internal(worker, select(2, self:ShouldRecoil(worker, tool, numworks or 1)))
end

local function finish(self, worker)
    local inst = self.inst
    local living_plant, position = inst:HasTag("plant") and not inst:HasTag("burnt"), inst:GetPosition()
    local action = self.action
    upkeep.call(self.onfinish, inst, worker)
    inst:PushEvent("workfinished", { worker = worker })
    worker:PushEvent("finishedwork", { target = inst, action = action })
    if living_plant then
        TheWorld:PushEvent("plantkilled", { doer = worker, pos = position, workaction = action })
    end
end

---@param worker EntityScript
---@param numworks? number
function Workable:WorkedBy_Internal(worker, numworks)
    local inst = self.inst
    numworks = numworks or 1
    numworks = numworks * (upkeep.call(self.workmultiplierfn, inst, worker, numworks) or 1)
    local left = self.workleft - numworks
    self.workleft = left < ROUNDING and 0 or left
    self.lastworktime, self.lastworker = GetTime(), worker

    worker:PushEvent("working", { target = inst })
    inst:PushEvent("worked", { worker = worker, workleft = self.workleft })
    upkeep.call(self.onwork, inst, worker, self.workleft, numworks)
    if self.workleft <= 0 then
        finish(self, worker)
    end
end

---Does all the remaining work at once.
---@param destroyer EntityScript
function Workable:Destroy(destroyer)
    if self:CanBeWorked() then
        self:WorkedBy_Internal(destroyer, self.workleft)
    end
end

function Workable:OnSave()
    return self.savestate and { maxwork = self.maxwork, workleft = self.workleft } or {}
end

function Workable:OnLoad(data)
    self.workleft, self.maxwork = data.workleft or self.workleft, data.maxwork or self.maxwork
    upkeep.call(self.onloadfn, self.inst, data)
end

function Workable:OnRemoveFromEntity()
    self.workable = false
end

---@return string
function Workable:GetDebugString()
    return ("workleft: %s maxwork: %s workable: %s"):format(self.workleft, self.maxwork, tostring(self.workable))
end

return Workable
