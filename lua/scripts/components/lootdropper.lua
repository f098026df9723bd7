local call = require("components/shared/upkeep").call

---Lists of `{ prefab, chance }` that several prefabs share, by name.
LootTables = {}

---@param name string
---@param entries { [1]: string, [2]: number }[]
function SetSharedLootTable(name, entries)
    LootTables[name] = entries
end

---What an entity leaves when it is killed, worked or broken up.
---@class LootDropper
---@field numrandomloot integer? How many draws to make from the weighted loot.
---@field chancerandomloot number? The chance of making those draws.
local LootDropper = Class(function(self, inst)
    self.inst = inst
    self.droppingchanceloot, self.droprecipeloot, self.trappable = false, true, true
end)

require("util/setters")(LootDropper, { SetChanceLootTable = "chanceloottable", SetLootSetupFn = "lootsetupfn" })

local function append(self, list, entry)
    self[list] = self[list] or {}
    table.insert(self[list], entry)
end

---Sets the certain loot, and forgets the chance and weighted loot.
---@param prefabs string[]?
function LootDropper:SetLoot(prefabs)
    self.loot, self.chanceloot, self.randomloot, self.numrandomloot = prefabs, nil, nil, nil
end

function LootDropper:AddRandomLoot(prefab, weight)
    self.totalrandomweight = (self.randomloot and self.totalrandomweight or 0) + weight
    append(self, "randomloot", { prefab = prefab, weight = weight })
end

function LootDropper:AddRandomHauntedLoot(prefab, weight)
    append(self, "randomhauntedloot", { prefab = prefab, weight = weight })
end

function LootDropper:AddChanceLoot(prefab, chance)
    append(self, "chanceloot", { prefab = prefab, chance = chance })
end

---Adds loot that falls only when no chance loot does.
function LootDropper:AddIfNotChanceLoot(prefab)
    append(self, "ifnotchanceloot", { prefab = prefab })
end

function LootDropper:ClearRandomLoot()
    self.randomloot, self.totalrandomweight, self.numrandomloot = nil, nil, nil
end

function LootDropper:ClearChanceLoot()
    self.chanceloot = nil
end

---@return string?
function LootDropper:PickRandomLoot()
    local haunted = self.inst.components.hauntable and self.inst.components.hauntable.haunted
    local entries, total = haunted and self.randomhauntedloot or self.randomloot or {}, 0
    for _, entry in ipairs(entries) do
        total = total + entry.weight
    end
    local roll = math.random() * total
    for _, entry in ipairs(entries) do
        roll = roll - entry.weight
        if roll < 0 then
            return entry.prefab
        end
    end
end

local function ingredients_of(recipe, share)
    local loot = {}
    for _, ingredient in ipairs(recipe.ingredients) do
        for _ = 1, math.ceil(ingredient.amount * share) do
            table.insert(loot, ingredient.type)
        end
    end
    return loot
end

---@return string[]
function LootDropper:GetFullRecipeLoot(recipe)
    return ingredients_of(recipe, 1)
end

---@return string[] loot The part of a recipe that hammering gives back.
function LootDropper:GetRecipeLoot(recipe)
    local uses = self.inst.components.finiteuses
    local share = self.inst:HasTag("burnt") and TUNING.BURNT_HAMMER_LOOT_PERCENT or TUNING.HAMMER_LOOT_PERCENT
    return ingredients_of(recipe, share * (uses and uses:GetPercent() or 1))
end

local function roll_chances(self, loot)
    local function roll(prefab, chance)
        if chance >= 1 or math.random() <= chance then
            table.insert(loot, prefab)
            self.droppingchanceloot = self.droppingchanceloot or chance < 1
        end
    end
    self.droppingchanceloot = false
    for _, entry in ipairs(self.chanceloot or {}) do
        roll(entry.prefab, entry.chance)
    end
    for _, entry in ipairs(LootTables[self.chanceloottable or false] or {}) do
        roll(entry[1], entry[2])
    end
    if self.ifnotchanceloot and not self.droppingchanceloot then
        self.inst:PushEvent("ifnotchanceloot")
        for _, entry in ipairs(self.ifnotchanceloot) do
            table.insert(loot, entry.prefab)
        end
    end
end

---@return string[] prefabs
function LootDropper:GenerateLoot()
    call(self.lootsetupfn, self)
    local inst, loot = self.inst, {}
    if self.numrandomloot and math.random() <= (self.chancerandomloot or 1) then
        for _ = 1, self.numrandomloot do
            loot[#loot + 1] = self:PickRandomLoot()
        end
    end
    roll_chances(self, loot)
    ConcatArrays(loot, self.loot or {})
    local recipe = self.droprecipeloot and AllRecipes[inst.prefab or false]
    ConcatArrays(loot, recipe and self:GetRecipeLoot(recipe) or {})
    if inst:HasTag("burnt") and math.random() < 0.4 then
        table.insert(loot, "charcoal")
    end
    return loot
end

---@param run_setup boolean? Whether to call the setup function first.
---@return table<string, true> prefabs
function LootDropper:GetAllPossibleLoot(run_setup)
    call(run_setup and self.lootsetupfn, self)
    local possible = {}
    for _, prefab in ipairs(self.loot or {}) do
        possible[prefab] = true
    end
    local shared = LootTables[self.chanceloottable or false]
    for _, entries in pairs({ self.randomloot, self.chanceloot, self.ifnotchanceloot, shared }) do
        for _, entry in ipairs(entries) do
            possible[entry.prefab or entry[1]] = true
        end
    end
    return possible
end

---@param pos Vector3? Loot flies toward it.
---@param variance number? Degrees.
function LootDropper:SetFlingTarget(pos, variance)
    self.flingtargetpos, self.flingtargetvariance = pos, variance
end

---Throws an item clear of the dropper.
---@param item EntityScript?
---@param pt Vector3?
function LootDropper:FlingItem(item, pt)
    if item == nil then
        return
    end
    pt = pt or self.inst:GetPosition()
    item.Transform:SetPosition(pt:Get())
    if item.Physics then
        local aim = self.flingtargetpos and self.inst:GetAngleToPoint(self.flingtargetpos:Get())
        local angle = math.rad(GetRandomWithVariance(aim or 0, aim and (self.flingtargetvariance or 0) or 180))
        local way = Vector3(math.cos(angle), 0, -math.sin(angle))
        local clearance = self.inst.Physics and self.inst:GetPhysicsRadius(1) + item:GetPhysicsRadius(1) or 0
        local speed = GetRandomMinMax(self.min_speed or 0, self.max_speed or 2)
        item.Physics:Teleport((pt + way * clearance):Get())
        item.Physics:SetVel(way.x * speed, GetRandomWithVariance(self.y_speed or 8, 4), way.z * speed)
    end
    if item.components.inventoryitem then
        item.components.inventoryitem:SetLanded(false, true)
    end
end

---@param prefab string?
---@param pt Vector3?
---@return EntityScript?
function LootDropper:SpawnLootPrefab(prefab, pt, skin, skin_id, userid)
    local item = prefab and SpawnPrefab(prefab, skin, skin_id, userid)
    if item then
        self:FlingItem(item, pt)
        item:PushEvent("on_loot_dropped", { dropper = self.inst })
        self.inst:PushEvent("loot_prefab_spawned", { loot = item })
    end
    return item
end

local function scorched(inst, prefab)
    for _, cooked in ipairs({ prefab .. "_cooked", "cooked" .. prefab }) do
        if PrefabExists(cooked) then
            return cooked
        end
    end
    return inst:HasAnyTag("structure", "hive") and prefab or "ash"
end

---What is dropped in flames comes out cooked, or as ash.
---@param pt Vector3?
---@param prefabs string[]? Loot to drop in place of the entity's own.
function LootDropper:DropLoot(pt, prefabs)
    local inst, burnable = self.inst, self.inst.components.burnable
    local aflame = burnable and burnable:IsBurning() and (not inst.components.fueled or burnable.ignorefuel)
    for _, prefab in ipairs(prefabs or self:GenerateLoot()) do
        self:SpawnLootPrefab(aflame and scorched(inst, prefab) or prefab, pt)
    end
    TheWorld:PushEvent("entity_droploot", { inst = inst })
end

return LootDropper
