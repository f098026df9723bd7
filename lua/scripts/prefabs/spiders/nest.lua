-- What every home of spiders does: it keeps a brood on the world's timers, and sends some out to look or to fight.
require("worldsettingsutil")

local nest = {}

---Adds the childspawner, timed by `<prefix>_RELEASE_TIME` and `<prefix>_REGEN_TIME` in TUNING.
---@param inst EntityScript
---@param childname string
---@param prefix string
---@param enabled boolean
---@return ChildSpawner
function nest.furnish(inst, childname, prefix, enabled)
    local release, regen = TUNING[prefix .. "_RELEASE_TIME"], TUNING[prefix .. "_REGEN_TIME"]
    inst:AddComponent("childspawner")
    local brood = inst.components.childspawner
    brood.childname, brood.canemergencyspawn = childname, enabled
    brood:SetSpawnPeriod(release)
    brood:SetRegenPeriod(regen)
    WorldSettings_ChildSpawner_SpawnPeriod(inst, release, enabled)
    WorldSettings_ChildSpawner_RegenPeriod(inst, regen, enabled)
    function inst.OnPreLoad(_, data)
        WorldSettings_ChildSpawner_PreLoad(inst, data, release, regen)
    end
    return brood
end

---Sizes the brood. The home stays empty if the world's settings have turned it off.
---@param inst EntityScript
---@param size integer
function nest.fill(inst, size)
    local brood = inst.components.childspawner
    brood:SetMaxChildren(size)
    brood.childreninside = brood.canemergencyspawn and brood.childreninside or 0
end

---Lets spiders out from dusk to dawn only.
---@param inst EntityScript
function nest.keep_hours(inst)
    local brood, ice = inst.components.childspawner, inst.components.freezable
    if brood and (TheWorld.state.iscaveday or ice and ice:IsFrozen()) then
        brood:StopSpawning()
    elseif brood and not brood.spawning then
        brood:StartSpawning()
    end
end

local function is_investigating(spider)
    return spider.components.knownlocations:GetLocation("investigate") ~= nil
end

---Sends spiders to where an intruder stands, until `most` are on such an errand.
---@param inst EntityScript
---@param intruder EntityScript?
---@param most integer
---@return EntityScript[] sent
function nest.investigate(inst, intruder, most)
    local brood, sent = inst.components.childspawner, {}
    for _ = brood:CountChildrenOutside(is_investigating) + 1, most do
        local spider = brood:SpawnChild()
        if spider and intruder then
            spider.components.knownlocations:RememberLocation("investigate", intruder:GetPosition())
        end
        sent[#sent + 1] = spider
    end
    return sent
end

return nest
