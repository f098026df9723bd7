-- A plant that yields a product and grows it back. Once transplanted it goes barren after `max_cycles` crops.
local regrowth = require("components/pickable/regrowth")
local settag = require("util/settag")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local function show_ripeness(self)
    self.inst:AddOrRemoveTag("pickable", self.canbepicked and self.caninteractwith)
end

local function show_barrenness(self, cycles_left)
    self.inst:AddOrRemoveTag("barren", cycles_left == 0)
end

---@class Pickable
local Pickable = Class(
    function(self, inst)
        self.inst = inst
        self.caninteractwith, self.numtoharvest = true, 1
        self.quickpick, self.jostlepick, self.transplanted, self.wildfirestarter = false, false, false, false
        self.paused, self.pause_time, self.useexternaltimer = false, 0, false
    end,
    nil,
    {
        canbepicked = show_ripeness,
        caninteractwith = show_ripeness,
        cycles_left = show_barrenness,
        quickpick = settag("quickpick"),
        jostlepick = settag("jostlepick"),
    }
)

setters(Pickable, {
    SetOnPickedFn = "onpickedfn",
    SetOnRegenFn = "onregenfn",
    SetMakeBarrenFn = "makebarrenfn",
    SetMakeEmptyFn = "makeemptyfn",
    ChangeProduct = "product",
    SetStuck = "stuck",
})

---@param product string?
---@param regen? number seconds to grow back; never, if omitted
---@param number? integer
function Pickable:SetUp(product, regen, number)
    self.product, self.numtoharvest = product, number or 1
    self.baseregentime, self.regentime = regen, regen
    self.canbepicked = true
end

---@return boolean
function Pickable:CanBePicked()
    return self.canbepicked == true
end

---@return boolean
function Pickable:IsBarren()
    return self.cycles_left == 0
end

---@return boolean
function Pickable:IsStuck()
    return self.stuck == true
end

---@return boolean
function Pickable:CanBeFertilized()
    return self:IsBarren() or self.inst:HasTag("withered")
end

---@return boolean
function Pickable:IsWildfireStarter()
    return self.wildfirestarter or self.inst:HasTag("withered")
end

function Pickable:Pause()
    regrowth.set_paused(self, true)
end

function Pickable:Resume()
    regrowth.set_paused(self, false)
end

function Pickable:Regen()
    regrowth.stop(self)
    self.canbepicked = true
    upkeep.call(self.onregenfn, self.inst)
    upkeep.call(self.makefullfn, self.inst)
end

---@return boolean # whether there was a crop on the way
function Pickable:FinishGrowing()
    if self.canbepicked or self.paused or self.inst:HasTag("withered") or not regrowth.left(self) then
        return false
    end
    self:Regen()
    return true
end

function Pickable:MakeEmpty()
    self.canbepicked = false
    upkeep.call(self.makeemptyfn, self.inst)
    regrowth.begin(self)
end

function Pickable:MakeBarren()
    local was_empty = not self.canbepicked
    self.cycles_left, self.canbepicked = 0, false
    regrowth.stop(self)
    upkeep.call(self.makebarrenfn, self.inst, was_empty)
end

function Pickable:OnTransplant()
    self.transplanted = true
    upkeep.call(self.ontransplantfn, self.inst)
end

---Restores a barren plant, which then has to grow its crop.
---@return boolean
function Pickable:Fertilize()
    local burnable = self.inst.components.burnable
    if burnable then
        burnable:StopSmoldering()
    end
    self.cycles_left = self.max_cycles
    self:MakeEmpty()
    return true
end

---@param cycles integer
function Pickable:ConsumeCycles(cycles)
    if self.transplanted and self.cycles_left then
        self.cycles_left = math.max(0, self.cycles_left - cycles)
    end
end

local function drop_product(self)
    local lootdropper, spot = self.inst.components.lootdropper, self.inst:GetPosition()
    spot.y = spot.y + (self.dropheight or 0)
    if self.use_lootdropper_for_product then
        return lootdropper:DropLoot(spot)
    end
    for _ = 1, self.product and self.numtoharvest or 0 do
        lootdropper:SpawnLootPrefab(self.product, spot)
    end
end

local function make_product(self)
    local items = {}
    if self.use_lootdropper_for_product then
        local lootdropper = self.inst.components.lootdropper
        for _, prefab in ipairs(lootdropper:GenerateLoot()) do
            items[#items + 1] = lootdropper:SpawnLootPrefab(prefab)
        end
        return items, items
    end
    local item = self.product and SpawnPrefab(self.product)
    if item and item.components.stackable and self.numtoharvest > 1 then
        item.components.stackable:SetStackSize(self.numtoharvest)
    end
    return { item }, item
end

---Gives the crop to the picker, or drops it if `droppicked` is set.
---@param picker EntityScript?
---@return EntityScript|EntityScript[]|nil # a list when the lootdropper decides the product
function Pickable:SpawnProductLoot(picker)
    local inst, inventory = self.inst, picker and picker.components.inventory
    if self.droppicked and inst.components.lootdropper then
        drop_product(self)
        return nil
    elseif not (inventory or self.use_lootdropper_for_product) then
        return nil
    end
    local items, loot = make_product(self)
    if inventory and items[1] then
        picker:PushEvent("picksomething", { object = inst, loot = loot })
        for _, item in ipairs(items) do
            if item.components.inventoryitem then
                inventory:GiveItem(item, nil, inst:GetPosition())
            end
        end
    end
    return loot
end

---@param picker EntityScript?
---@return boolean? picked
---@return EntityScript|EntityScript[]|nil loot
function Pickable:Pick(picker)
    if not (self.canbepicked and self.caninteractwith) then
        return nil
    elseif self.stuck then
        return false
    end
    local inst = self.inst
    self:ConsumeCycles(1)
    local loot = self:SpawnProductLoot(picker)
    upkeep.call(self.onpickedfn, inst, picker, loot)
    self.canbepicked = false
    if inst:IsValid() then
        regrowth.begin(self)
    end
    inst:PushEvent("picked", { picker = picker, loot = loot, plant = inst })
    if self.remove_when_picked then
        inst:Remove()
    end
    return true, loot
end

---@param dt number
function Pickable:LongUpdate(dt)
    -- A world settings timer skips time by itself.
    local left = self.task and regrowth.left(self)
    if left and left > dt then
        regrowth.set(self, left - dt)
    elseif left then
        self:Regen()
    end
end

function Pickable:OnSave()
    local data = { caninteractwith = self.caninteractwith, picked = not self.canbepicked or nil }
    data.transplanted, data.paused, data.stuck = self.transplanted or nil, self.paused or nil, self.stuck or nil
    if self.cycles_left ~= self.max_cycles or self.transplanted then
        data.cycles_left, data.max_cycles = self.cycles_left, self.max_cycles
    end
    if not self.useexternaltimer then
        data[self.paused and "pause_time" or "time"] = regrowth.left(self)
    end
    return data
end

function Pickable:OnLoad(data)
    self.transplanted, self.paused, self.stuck = data.transplanted or false, data.paused or false, data.stuck
    self.cycles_left, self.max_cycles = data.cycles_left or self.cycles_left, data.max_cycles or self.max_cycles
    if data.caninteractwith ~= nil and not self.donotsavecaninteractwithstate then
        self.caninteractwith = data.caninteractwith
    end

    local left = data.pause_time or data.time
    self.canbepicked = not (data.picked or left)
    if self:IsBarren() then
        self:MakeBarren()
    else
        upkeep.call(self.canbepicked and self.makefullfn or not self.canbepicked and self.makeemptyfn, self.inst)
    end
    if left and not self.useexternaltimer then
        regrowth.set(self, left)
    end
end

function Pickable:OnRemoveFromEntity()
    regrowth.stop(self)
    for _, tag in ipairs({ "pickable", "barren", "quickpick", "jostlepick" }) do
        self.inst:RemoveTag(tag)
    end
end

---@return string
function Pickable:GetDebugString()
    local left = regrowth.left(self)
    local state = self.canbepicked and "ready" or left and ("regrows in %.1f"):format(left) or "empty"
    return state .. (self.paused and ", paused" or "") .. (self:IsBarren() and ", barren" or "")
end

return Pickable
