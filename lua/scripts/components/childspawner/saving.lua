-- How a ChildSpawner is saved: counts for the children inside, references for those outside.
local roster = require("components/shared/roster")
local upkeep = require("components/shared/upkeep")

local STATE = { "childreninside", "emergencychildreninside", "spawning", "regening", "queued_spawn" }
local OWN_CLOCKS = { "timetonextspawn", "timetonextregen" }
local LIMITS = { "maxchildren", "maxemergencychildren", "maxemergencycommit" }

local saving = {}

local function copy(fields, from, to)
    for _, field in ipairs(fields) do
        if from[field] ~= nil then
            to[field] = from[field]
        end
    end
end

function saving:OnSave()
    local data = {
        childrenoutside = roster.guids(self.childrenoutside),
        emergencychildrenoutside = roster.guids(self.emergencychildrenoutside),
    }
    copy(STATE, self, data)
    copy(self.useexternaltimer and {} or OWN_CLOCKS, self, data)
    copy(self.save_max_children and LIMITS or {}, self, data)
    return data, JoinArrays(data.childrenoutside or {}, data.emergencychildrenoutside or {})
end

function saving:OnLoad(data)
    copy(STATE, data, self)
    copy(OWN_CLOCKS, data, self)
    copy(LIMITS, data, self)
    upkeep.call(self.childreninside > 0 and self.onoccupied or self.childreninside == 0 and self.onvacate, self.inst)
end

function saving:LoadPostPass(newents, savedata)
    for _, child in ipairs(roster.restored(savedata.childrenoutside, newents)) do
        self:TakeOwnership(child)
    end
    for _, child in ipairs(roster.restored(savedata.emergencychildrenoutside, newents)) do
        self:TakeEmergencyOwnership(child)
    end
    self:StartUpdate()
end

return saving
